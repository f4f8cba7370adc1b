package refal.compiler.front.refal5;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Name;
import refal.compiler.diag.Message;
import refal.compiler.front.refal5.Entries.Entry;
import refal.compiler.front.refal5.SourceModule.Member;
import refal.compiler.front.refal5.SourceModule.Origin;
import refal.compiler.source.Dialect;

/** What the names of functions mean in one module. Resolving a name adds it to the program. */
final class Scope {
  final SourceModule module;
  final ImportUsage usage;
  final NameTable names;
  private final ProgramBuilder program;
  private final Set<String> reported = new HashSet<>();

  Scope(SourceModule module, ProgramBuilder program) {
    this.module = module;
    this.program = program;
    this.usage = new ImportUsage(module);
    this.names = new NameTable(this, program);
  }

  /** The meaning of a name that stands as a symbol in the given function. */
  Item.Symbol symbol(Mention name, Member user) {
    String text = name.text();
    if (Library.isTag(text)
        && module.isSimple()
        && module.imports.containsKey(text)
        && find(text, user) == null) {
      return Item.word(text);
    }
    return new Item.FunctionRef(function(name, user));
  }

  /** The function that a name means in the given function. If there is none, that is reported. */
  Name function(Mention name, Member user) {
    Name found = find(name.text(), user);
    if (found != null) {
      program.linkage.index().use(found, name.position());
      return found;
    }
    boolean imported = module.imports.containsKey(module.key(name.text()));
    if (!(imported && program.linkage.allowsMissingImports()) && reported.add(name.text())) {
      MissingNames.report(name, imported, module, program);
    }
    return program.add(
        GeneratedFunctions.absent(new Name(module.name, name.text()).derive("absent")));
  }

  /** The definition of a {@code $META} function. */
  Definition meta(Member member) {
    Mention name = member.declared();
    Mention handler = new Mention("__Meta_" + name.text(), name.position());
    module.imports.putIfAbsent(
        module.key(handler.text()), new SourceModule.Import(handler, Origin.LIBRARY));
    usage.noteLookup(member);
    if (NameTable.MU_NAMES.contains(name.text()) && find(handler.text(), member) == null) {
      return GeneratedFunctions.mu(member.name(), program.support("MuLookup"), names.table());
    }
    return GeneratedFunctions.meta(
        member.name(), function(handler, member), names.table(), name.position());
  }

  private @Nullable Name find(String spelling, Member user) {
    String key = module.key(spelling);
    boolean inLibrary = user.origin() == Origin.LIBRARY;
    Member member = inLibrary ? module.supplied.get(key) : module.member(key);
    if (!inLibrary) {
      usage.noteName(key);
    }
    if (member != null && (inLibrary || !yieldsToEntry(member))) {
      return program.add(member, module);
    }
    // Library code that a user's module includes does not see that module's imports.
    SourceModule.Import declared = inLibrary && !module.isLibrary ? null : module.imports.get(key);
    if (declared != null) {
      return imported(declared.name(), user);
    }
    if (!module.seesBuiltIns() && user.rules().dialect() == Dialect.SIMPLE) {
      return null;
    }
    if (NameTable.BUILT_INS.contains(key)) {
      return lookupFunction(key, user);
    }
    Name builtIn = program.builtIn(spelling);
    // The headers of early Refal-5λ still declared the functions of Simple Refal.
    boolean isEarly = user.rules().dialect() == Dialect.SIMPLE || Library.wasInHeaders(key);
    return builtIn == null && isEarly && module.includesLibrary
        ? program.fromLibrary(spelling, module.isSimple())
        : builtIn;
  }

  /** Whether a function is the library's, and the module imports an entry of the same name. */
  boolean yieldsToEntry(Member member) {
    SourceModule.Import declared = module.imports.get(module.key(member.declared().text()));
    return member.origin() == Origin.LIBRARY
        && declared != null
        && declared.origin() != Origin.LIBRARY
        && entry(declared.name(), false) != null;
  }

  /** A program's entry wins over the library's, but the library keeps to its own. */
  private @Nullable Name imported(Mention name, Member user) {
    Name entry = module.isLibrary ? null : entry(name, true);
    if (entry != null) {
      return entry;
    }
    return NameTable.BUILT_INS.contains(name.text())
            || name.text().equals(NameTable.POINTER_FROM_NAME)
        ? lookupFunction(name.text(), user)
        : program.fromLibrary(name.text(), module.isSimple());
  }

  /** What an imported name means, without reporting anything or counting it as used. */
  @Nullable Name outside(Mention name) {
    Name found = entry(name, false);
    return found != null ? found : program.fromLibrary(name.text(), module.isSimple());
  }

  private Name lookupFunction(String spelling, Member user) {
    usage.noteLookup(user);
    return names.lookupFunction(spelling);
  }

  private @Nullable Name entry(Mention name, boolean strictly) {
    List<Entry> found = program.entries.find(name.text(), module);
    if (found.isEmpty()) {
      return null;
    }
    Entry first = found.get(0);
    for (Entry other : found.subList(1, found.size())) {
      // A clash of two global entries has been reported at their definitions.
      boolean known = program.entries.isGlobal(first) && program.entries.isGlobal(other);
      if (strictly && !known && reported.add(name.text())) {
        program.diagnostics.report(
            name.position(),
            Message.AMBIGUOUS_IMPORT,
            name.text(),
            first.export().name().module(),
            other.export().name().module());
      }
    }
    return first.export().name();
  }
}
