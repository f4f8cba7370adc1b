package refal.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import refal.compiler.core.Program;
import refal.compiler.front.Goal;
import refal.compiler.passes.optimise.Accumulate;
import refal.compiler.passes.optimise.AddEntries;
import refal.compiler.passes.optimise.DeepRecursion;
import refal.compiler.passes.optimise.InferFormats;
import refal.compiler.passes.optimise.Inline;
import refal.compiler.passes.optimise.PackResults;
import refal.compiler.passes.optimise.Prune;
import refal.compiler.passes.optimise.RefineFormats;
import refal.compiler.passes.optimise.SinkPrefixes;
import refal.compiler.passes.optimise.Specialise;
import refal.compiler.passes.parallel.Parallelise;

/** The passes over a checked core tree, in order. */
public final class Passes {
  record Pass(String name, UnaryOperator<Program> run) {}

  private Passes() {}

  static List<Pass> of(Settings settings, Goal goal) {
    List<Pass> passes = new ArrayList<>();
    passes.add(new Pass("prune", program -> Prune.run(withNeededExports(program, goal))));
    if (settings.optimise()) {
      passes.add(new Pass("specialise", Specialise::run));
      passes.add(new Pass("inline", program -> Inline.run(program, settings.parallel())));
      passes.add(new Pass("sink-prefixes", SinkPrefixes::run));
      passes.add(new Pass("infer-formats", InferFormats::run));
    }
    if (settings.parallel()) {
      passes.add(new Pass("parallelise", Parallelise::run));
    }
    if (settings.optimise()) {
      passes.add(new Pass("refine-formats", RefineFormats::run));
      passes.add(new Pass("accumulate", Accumulate::run));
      passes.add(new Pass("pack-results", PackResults::run));
      passes.add(new Pass("deep-recursion", DeepRecursion::run));
    }
    passes.add(new Pass("prune-again", Prune::run));
    passes.add(new Pass("add-entries", AddEntries::run));
    return passes;
  }

  /** The stages whose trees a dump can show: the one before the passes, and each pass. */
  public static List<String> names(Settings settings, Goal goal) {
    List<String> names = new ArrayList<>(List.of("checked"));
    of(settings, goal).forEach(pass -> names.add(pass.name()));
    return names;
  }

  /** Nothing outside calls the exports of a program that is only run. */
  private static Program withNeededExports(Program program, Goal goal) {
    return goal == Goal.LIBRARY || program.start() == null
        ? program
        : new Program(program.functions(), program.start(), List.of());
  }
}
