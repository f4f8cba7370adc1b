package refal.compiler.passes.optimise;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import refal.compiler.analysis.Survey;
import refal.compiler.core.Callee;
import refal.compiler.core.Name;
import refal.compiler.core.Program;

/** Drops the functions that neither the start nor the exports can reach. */
public final class Prune {
  private Prune() {}

  public static Program run(Program program) {
    Set<Name> reached = Survey.of(program).reached();
    if (reached.size() == program.functions().size()) {
      return program;
    }
    Map<Name, Callee> kept = new LinkedHashMap<>(2 * reached.size());
    program
        .functions()
        .forEach(
            (name, function) -> {
              if (reached.contains(name)) {
                kept.put(name, function);
              }
            });
    return new Program(kept, program.start(), program.exports());
  }
}
