package refal.compiler.front.refal5;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.NativeFunction;
import refal.compiler.front.Linkage;
import refal.compiler.front.refal5.syntax.Rules;
import refal.compiler.natives.NativeClass;
import refal.compiler.source.Dialect;
import refal.compiler.source.FileKind;
import refal.compiler.source.SourceFile;
import refal.runtime.lib.refal5.Refal5Library;
import refal.runtime.lib.simple.SimpleLibrary;

/** The libraries of both dialects. Each part is read only when a name is looked for in it. */
final class Library {
  private static final Set<String> TAGS =
      Set.of(
          "Success",
          "Fails",
          "True",
          "False",
          "TypeNumber",
          "TypeCharacter",
          "TypeFunction",
          "TypeIdentifier",
          "TypeFile",
          "TypeBracket");
  private static final Set<String> IN_EARLY_HEADERS =
      Set.of(
          "FClose",
          "FOpen",
          "FReadBytes",
          "FReadLine",
          "FWriteBytes",
          "FWriteLine",
          "FastIntFromStr",
          "IntFromStr",
          "MapReduce",
          "ReadLine",
          "Seq",
          "StrFromInt",
          "WriteLine",
          "Y");
  private static final Set<String> HEADERS = Set.of("Library", "LibraryEx", "Functionals");

  // No unit can have these names, since a file's stem has no slash.
  private static final String REFAL5 = "refal5/Library";
  private static final String SIMPLE = "simple/Library";

  private final Natives builtIns;
  private final Natives imported;
  private final Natives support;
  private final Natives simpleNatives;
  private final Map<Dialect, SourceModule> modules = new HashMap<>();
  private final Linkage linkage;

  Library(Linkage linkage) {
    this.linkage = linkage;
    this.builtIns = new Natives(REFAL5, Refal5Library.builtIns(linkage.usesBytes()));
    this.imported = new Natives(REFAL5, Refal5Library.imported());
    this.support = new Natives(REFAL5, List.of(Refal5Library.support()));
    this.simpleNatives = new Natives(SIMPLE, SimpleLibrary.imported(linkage.usesBytes()));
  }

  /** Whether early Simple Refal programs import this identifier as a function. */
  static boolean isTag(String name) {
    return TAGS.contains(name);
  }

  /** Whether the headers of Refal-5λ gave this function before its version 3. */
  static boolean wasInHeaders(String name) {
    return IN_EARLY_HEADERS.contains(name);
  }

  /** The library's own file for an {@code $INCLUDE}, if it has one. */
  static @Nullable SourceFile header(String path) {
    return isHeader(path)
        ? resource(withoutExtension(path) + FileKind.REFAL5_HEADER.extension(), Dialect.REFAL5)
        : null;
  }

  static boolean isHeader(String path) {
    return HEADERS.contains(withoutExtension(path));
  }

  private static String withoutExtension(String path) {
    return FileKind.REFAL5_HEADER.matches(path) ? path.substring(0, path.lastIndexOf('.')) : path;
  }

  /** A function of Refal-5 that needs no import. */
  @Nullable NativeFunction builtIn(String name) {
    return builtIns.find(name);
  }

  Collection<NativeFunction> builtIns() {
    return builtIns.all().values();
  }

  NativeFunction support(String name) {
    return Objects.requireNonNull(support.find(name), name);
  }

  @Nullable NativeFunction nativeFunction(String name, boolean simple) {
    if (simple) {
      return simpleNatives.find(name);
    }
    NativeFunction builtIn = builtIns.find(name);
    return builtIn != null ? builtIn : imported.find(name);
  }

  SourceModule writtenInRefal(boolean simple) {
    return modules.computeIfAbsent(simple ? Dialect.SIMPLE : Dialect.REFAL5, this::readModule);
  }

  /** The part of a dialect's library that is written in Refal. */
  static SourceFile source(Dialect dialect) {
    return resource(dialect == Dialect.SIMPLE ? "LibraryEx.sref" : "LibraryEx.ref", dialect);
  }

  private SourceModule readModule(Dialect dialect) {
    String name = (dialect == Dialect.SIMPLE ? SIMPLE : REFAL5) + "Ex";
    return ModuleReader.read(
        new SourceModule(name, source(dialect), Rules.of(dialect, false), true), linkage);
  }

  private static SourceFile resource(String name, Dialect dialect) {
    try (InputStream in = Objects.requireNonNull(Library.class.getResourceAsStream(name), name)) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return new SourceFile(name, dialect, text.replace("\r\n", "\n"), false);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The functions of some classes, which are read from the last back until one has the name. */
  private static final class Natives {
    private final String module;
    private final Deque<Class<?>> unread;
    private final Map<String, NativeFunction> functions = new LinkedHashMap<>();

    /** A later class overrides an earlier one. */
    Natives(String module, List<Class<?>> classes) {
      this.module = module;
      this.unread = new ArrayDeque<>(classes);
    }

    @Nullable NativeFunction find(String name) {
      while (!functions.containsKey(name) && !unread.isEmpty()) {
        readNext();
      }
      return functions.get(name);
    }

    Map<String, NativeFunction> all() {
      while (!unread.isEmpty()) {
        readNext();
      }
      return functions;
    }

    private void readNext() {
      for (NativeFunction function : NativeClass.builtIn(module, unread.removeLast()).values()) {
        functions.putIfAbsent(function.name().local(), function);
      }
    }
  }
}
