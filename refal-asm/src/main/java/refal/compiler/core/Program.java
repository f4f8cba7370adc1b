package refal.compiler.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A whole, checked program: every name in it is a key of {@code functions}, whose order is stable.
 *
 * @param start the function that runs first, on an empty argument; null for a library
 * @param exports the functions that the user's modules export
 */
public record Program(Map<Name, Callee> functions, @Nullable Name start, List<Name> exports) {
  private static final int FUNCTIONS_PER_THREAD = 100;

  public Callee function(Name name) {
    return Objects.requireNonNull(functions.get(name), name.local());
  }

  public List<Definition> definitions() {
    List<Definition> definitions = new ArrayList<>();
    for (Callee function : functions.values()) {
      if (function instanceof Definition definition) {
        definitions.add(definition);
      }
    }
    return definitions;
  }

  /** What a job makes of each definition. Several jobs may run at once. */
  public <R> List<R> map(Function<Definition, R> job) {
    return Cores.map(definitions(), FUNCTIONS_PER_THREAD, job);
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
