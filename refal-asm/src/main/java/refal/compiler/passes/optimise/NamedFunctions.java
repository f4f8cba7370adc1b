package refal.compiler.passes.optimise;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import refal.compiler.analysis.Survey;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Walker;
import refal.runtime.Word;

/**
 * Finds the functions that a program reaches by a call, a pointer or a word. The table of a {@code
 * Mu} keeps many others alive, which seldom run, and so are not worth more code.
 */
final class NamedFunctions extends Walker {
  private final Set<Name> found = new HashSet<>();
  private final Deque<Name> pending = new ArrayDeque<>();
  private final Set<Item.Table> tables = new HashSet<>();
  private final Set<String> words = new HashSet<>();

  /** What the tables hold under the names that no word has spelt so far. */
  private final Map<String, List<Name>> unnamed = new HashMap<>();

  private NamedFunctions() {}

  static Set<Name> of(Program program) {
    if (!Survey.of(program).hasTables()) {
      return Survey.of(program).reached();
    }
    NamedFunctions search = new NamedFunctions();
    program.exports().forEach(search::reach);
    if (program.start() != null) {
      search.reach(program.start());
    }
    while (!search.pending.isEmpty()) {
      if (program.function(search.pending.remove()) instanceof Definition function) {
        search.sentences(function.sentences());
      }
    }
    return search.found;
  }

  private void reach(Name function) {
    if (found.add(function)) {
      pending.add(function);
    }
  }

  @Override
  public void path(Path path) {
    if (!(path instanceof Path.NoMatch)) {
      super.path(path);
    }
  }

  @Override
  public void item(Item item) {
    if (item instanceof Item.Call call) {
      reach(call.function());
    } else if (item instanceof Item.FunctionRef pointer) {
      reach(pointer.function());
    } else if (item instanceof Item.Closure closure) {
      reach(closure.function());
    } else if (item instanceof Item.Table table && tables.add(table)) {
      table.functions().forEach(this::enter);
    } else if (item instanceof Item.Literal literal
        && literal.value() instanceof Word word
        && words.add(word.text())) {
      unnamed.getOrDefault(word.text(), List.of()).forEach(this::reach);
    }
    super.item(item);
  }

  private void enter(String key, Name function) {
    if (words.contains(key)) {
      reach(function);
    } else {
      unnamed.computeIfAbsent(key, unused -> new ArrayList<>()).add(function);
    }
  }
}
