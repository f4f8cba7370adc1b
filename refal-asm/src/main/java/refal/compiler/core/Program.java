package refal.compiler.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A whole, checked program. It never changes, so it remembers what analyses found in it. */
public final class Program {
  private final Map<Name, Callee> functions;
  private final @Nullable Name start;
  private final List<Name> exports;
  private final List<Definition> definitions = new ArrayList<>();
  private final Facts facts = new Facts();

  /** The caller gives the map up. */
  public Program(Map<Name, Callee> functions, @Nullable Name start, List<Name> exports) {
    this.functions = functions;
    this.start = start;
    this.exports = exports;
    for (Callee function : functions.values()) {
      if (function instanceof Definition definition) {
        definitions.add(definition);
      }
    }
  }

  /** Every name in the program is a key here, and the order is stable. */
  public Map<Name, Callee> functions() {
    return functions;
  }

  /** The function that runs first, on an empty argument; null for a library. */
  public @Nullable Name start() {
    return start;
  }

  /** The functions that the user's modules export. */
  public List<Name> exports() {
    return exports;
  }

  public Callee function(Name name) {
    return Objects.requireNonNull(functions.get(name), name.local());
  }

  public List<Definition> definitions() {
    return Collections.unmodifiableList(definitions);
  }

  /** What an analysis finds in the program. It runs once for each kind of result. */
  public <T> T fact(Class<T> kind, Function<Program, T> analysis) {
    return facts.get(kind, this, analysis);
  }

  /** What a job makes of each definition. Several jobs may run at once. */
  public <R> List<R> map(Function<Definition, R> job) {
    return Cores.map(definitions, job);
  }

  /** The same, in a new map by the names of the definitions. */
  public <R> Map<Name, R> table(Function<Definition, R> job) {
    Map<Name, R> table = new LinkedHashMap<>(2 * definitions.size());
    for (Map.Entry<Name, R> entry :
        map(function -> Map.entry(function.name(), job.apply(function)))) {
      table.put(entry.getKey(), entry.getValue());
    }
    return table;
  }

  /** This program with the given functions added, or put in place of their namesakes. */
  public Program with(Collection<? extends Callee> changed) {
    Map<Name, Callee> all = new LinkedHashMap<>(functions);
    for (Callee function : changed) {
      all.put(function.name(), function);
    }
    return new Program(all, start, exports);
  }
}
