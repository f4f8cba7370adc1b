package refal.compiler.analysis;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Definition;
import refal.compiler.core.Name;
import refal.compiler.core.Program;

/**
 * What the passes ask about a whole program. A large one does not fit the processor's caches, so
 * its functions are visited once, on all cores, and the program remembers the answers.
 */
public final class Survey {
  private record Entry(Name name, References references, int weight) {}

  private final Program program;
  private final Map<Name, References> references;
  private final Set<Name> values;
  private int weight;
  private boolean hasTables;
  private boolean callsIndirectly;
  private @Nullable Set<Name> reached;

  private Survey(Program program) {
    this.program = program;
    references = new LinkedHashMap<>(2 * program.functions().size());
    values = new LinkedHashSet<>(program.exports());
    for (Entry entry : program.map(Survey::entry)) {
      references.put(entry.name(), entry.references());
      values.addAll(entry.references().taken());
      weight += entry.weight();
      hasTables |= entry.references().hasTables();
      callsIndirectly |= entry.references().callsIndirectly();
    }
  }

  private static Entry entry(Definition function) {
    return new Entry(function.name(), References.of(function), Weight.of(function));
  }

  public static Survey of(Program program) {
    return program.fact(Survey.class, Survey::new);
  }

  /** The functions that an indirect call, or a Java host, may run. */
  public Set<Name> values() {
    return Collections.unmodifiableSet(values);
  }

  /** That of all the functions together. */
  public int weight() {
    return weight;
  }

  /** Whether there is a table of functions, such as that of a {@code Mu}. */
  public boolean hasTables() {
    return hasTables;
  }

  public boolean callsIndirectly() {
    return callsIndirectly;
  }

  /** The definitions that call each other by name, each group after those that it calls. */
  public List<List<Name>> components() {
    return Graphs.components(references, References::called);
  }

  /** The functions that the start and the exports can reach. */
  public Set<Name> reached() {
    if (reached == null) {
      reached = Collections.unmodifiableSet(search());
    }
    return reached;
  }

  private Set<Name> search() {
    Deque<Name> pending = new ArrayDeque<>(program.exports());
    if (program.start() != null) {
      pending.add(program.start());
    }
    Set<Name> found = new HashSet<>(2 * program.functions().size());
    while (!pending.isEmpty()) {
      Name name = pending.pop();
      References named = found.add(name) ? references.get(name) : null;
      if (named != null) {
        named.called().forEach(pending::push);
        named.taken().forEach(pending::push);
      }
    }
    return found;
  }
}
