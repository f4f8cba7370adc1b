package refal.compiler;

import java.util.List;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Program;
import refal.compiler.front.Goal;
import refal.compiler.jvm.Backend;
import refal.compiler.jvm.plan.MethodPlan;
import refal.compiler.output.jar.Classes;
import refal.compiler.passes.instrument.Instrumentation;
import refal.compiler.passes.instrument.Lifecycle;
import refal.compiler.source.Disk;
import refal.compiler.vm.VmProgram;

/** The stages from text to classes, in order. One that may give null does so after an error. */
public final class Compiler extends Compilation {
  public Compiler(Settings settings, Goal goal) {
    this(settings, goal, Disk.REAL);
  }

  public Compiler(Settings settings, Goal goal, Disk disk) {
    super(settings, goal, disk);
  }

  /** All the stages. */
  public @Nullable Classes compile(List<String> mainSources) {
    Program linked = link(mainSources);
    return linked == null ? null : compile(linked);
  }

  /** All the stages after {@link #link}. */
  public @Nullable Classes compile(Program linked) {
    Program checked = instrument(linked);
    return checked == null ? null : generate(optimise(checked));
  }

  /** All the stages before the optimiser. */
  public @Nullable Program check(List<String> mainSources) {
    Program linked = link(mainSources);
    return linked == null ? null : instrument(linked);
  }

  /** Text to the core tree: reads, parses, links and checks. */
  public @Nullable Program link(List<String> mainSources) {
    return unlessFailed(stage("linked", () -> analyse(mainSources)));
  }

  private @Nullable Program instrument(Program linked) {
    return unlessFailed(
        stage(
            "checked",
            () ->
                Instrumentation.run(
                    Lifecycle.run(linked, units()), settings.debug(), diagnostics)));
  }

  /** The core tree through all the {@link Passes}. */
  public Program optimise(Program checked) {
    Program program = checked;
    for (Passes.Pass pass : Passes.of(settings, goal)) {
      Program before = program;
      program = stage(pass.name(), () -> pass.run().apply(before));
    }
    return program;
  }

  /** The core tree to virtual code. */
  public @Nullable VmProgram lower(Program optimised) {
    return unlessFailed(
        stage(
            "lowered",
            () -> withAssembled(MethodPlan.lower(optimised, lowering(), diagnostics), optimised)));
  }

  /** The core tree to virtual code, and that to classes. */
  public @Nullable Classes generate(Program optimised) {
    VmProgram code = lower(optimised);
    if (code == null) {
      return null;
    }
    MethodPlan plan = stage("planned", () -> MethodPlan.of(code, settings.optimise()));
    String main = settings.mainClass();
    return new Classes(main, stage("classes", () -> Backend.classes(plan, main, usesBytes())));
  }
}
