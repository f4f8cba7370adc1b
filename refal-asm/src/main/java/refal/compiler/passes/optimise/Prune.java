package refal.compiler.passes.optimise;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import refal.compiler.analysis.References;
import refal.compiler.core.Callee;
import refal.compiler.core.Definition;
import refal.compiler.core.Name;
import refal.compiler.core.Program;

/** Drops the functions that neither the start nor the exports can reach. */
public final class Prune {
  private Prune() {}

  public static Program run(Program program) {
    Map<Name, Callee> kept = new LinkedHashMap<>(program.functions());
    kept.keySet().retainAll(reached(program));
    return new Program(kept, program.start(), program.exports());
  }

  static Set<Name> reached(Program program) {
    Deque<Name> pending = new ArrayDeque<>(program.exports());
    if (program.start() != null) {
      pending.add(program.start());
    }
    Set<Name> reached = new HashSet<>();
    while (!pending.isEmpty()) {
      Name name = pending.remove();
      if (reached.add(name) && program.function(name) instanceof Definition function) {
        References references = References.of(function);
        pending.addAll(references.called());
        pending.addAll(references.taken());
      }
    }
    return reached;
  }
}
