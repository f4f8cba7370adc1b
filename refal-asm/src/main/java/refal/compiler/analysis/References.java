package refal.compiler.analysis;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Variable;
import refal.compiler.core.Walker;

/** The functions that some code names: those it calls, and those it makes values of. */
public final class References extends Walker {
  private final Set<Name> called = new LinkedHashSet<>();
  private final Set<Name> taken = new LinkedHashSet<>();
  private boolean callsIndirectly;
  private boolean searches;
  private boolean hasBlocks;
  private boolean hasTables;

  private References() {}

  public static References of(Definition function) {
    References inBody = function.fact(References.class, References::in);
    if (!hasFunctions(function.signature().input())
        && !hasFunctions(function.signature().output())) {
      return inBody;
    }
    References references = in(function.sentences());
    references.items(function.signature().input());
    references.items(function.signature().output());
    return references;
  }

  private static References in(List<Sentence> sentences) {
    References references = new References();
    references.sentences(sentences);
    return references;
  }

  private static boolean hasFunctions(List<Item> format) {
    for (Item item : format) {
      if (item instanceof Item.Brackets brackets
          ? hasFunctions(brackets.content())
          : !(item instanceof Variable || item instanceof Item.Literal)) {
        return true;
      }
    }
    return false;
  }

  public static References of(List<Item> items) {
    References references = new References();
    references.items(items);
    return references;
  }

  public Set<Name> called() {
    return Collections.unmodifiableSet(called);
  }

  public boolean callsAny(Set<Name> functions) {
    return !Collections.disjoint(functions, called);
  }

  public Set<Name> taken() {
    return Collections.unmodifiableSet(taken);
  }

  public boolean callsIndirectly() {
    return callsIndirectly;
  }

  /** Whether there is a table of functions, such as that of a {@code Mu}. */
  public boolean hasTables() {
    return hasTables;
  }

  public boolean hasBlocks() {
    return hasBlocks;
  }

  /** Whether there is a loop of {@code $iter}. */
  public boolean searches() {
    return searches;
  }

  @Override
  public void path(Path path) {
    searches |= path instanceof Path.Search;
    super.path(path);
  }

  @Override
  public void item(Item item) {
    if (item instanceof Item.Call call) {
      called.add(call.function());
    } else if (item instanceof Item.FunctionRef ref) {
      taken.add(ref.function());
    } else if (item instanceof Item.Closure closure) {
      taken.add(closure.function());
    } else if (item instanceof Item.Table table) {
      hasTables = true;
      taken.addAll(table.functions().values());
    } else if (item instanceof Item.Apply) {
      callsIndirectly = true;
    }
    hasBlocks |= item instanceof Item.Block;
    super.item(item);
  }
}
