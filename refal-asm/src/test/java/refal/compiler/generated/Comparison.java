package refal.compiler.generated;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import refal.compiler.Compiler;
import refal.compiler.Settings;
import refal.compiler.Stages;
import refal.compiler.analysis.Survey;
import refal.compiler.core.CoreVerifier;
import refal.compiler.core.Definition;
import refal.compiler.core.Name;
import refal.compiler.core.Program;
import refal.compiler.core.Signature;
import refal.compiler.diag.DiagnosticStyle;
import refal.compiler.front.Goal;
import refal.compiler.jvm.Backend;
import refal.compiler.jvm.plan.MethodPlan;
import refal.compiler.jvm.plan.MethodSizes;
import refal.compiler.output.jar.Classes;
import refal.compiler.passes.instrument.DebugOptions;
import refal.compiler.passes.optimise.AddEntries;
import refal.compiler.passes.optimise.DeepRecursion;
import refal.compiler.passes.optimise.Prune;
import refal.compiler.vm.Routine;
import refal.compiler.vm.VmProgram;
import refal.compiler.vm.lower.Lowering;
import refal.runtime.RefalError;
import refal.runtime.exec.FailureReport;
import refal.runtime.exec.Halt;
import refal.runtime.exec.Instance;
import refal.runtime.exec.Launcher;
import refal.runtime.exec.Places;
import refal.runtime.io.StandardStreams;
import refal.runtime.link.CompiledProgram;

/** Runs one program in every way, and compares each run with that of the core tree's evaluator. */
final class Comparison {
  private static final boolean ONLY_OPTIMISED = Boolean.getBoolean("onlyOptimised");
  private static final int TINY_PARTS = 6;
  private static final String TOO_COSTLY = "too costly";

  /**
   * @param text the output, and then how the program ended
   * @param place the function and the line that a report names first; empty if there is no report
   */
  private record Run(String text, String place) {}

  private final Settings settings;
  private final Compiler compiler;
  private final Program checked;
  private Program latest;
  private Program beforeDeepRecursion;

  /** Adds to {@code reached} the passes that add or remove a function, or change its formats. */
  Comparison(Map<String, String> files, DebugOptions aids, Set<String> reached) {
    settings = Settings.builder().debug(aids).build();
    compiler = Stages.verifying(settings, Goal.PROGRAM);
    files.forEach(compiler.sources()::define);
    checked = compiler.check(List.copyOf(files.keySet()));
    assertNotNull(checked, () -> compiler.report(DiagnosticStyle.TEXT));
    latest = checked;
    compiler.watch(
        (stage, tree) -> {
          if (!signatures(tree).equals(signatures(latest))) {
            reached.add(stage);
          }
          beforeDeepRecursion = stage.equals("deep-recursion") ? latest : beforeDeepRecursion;
          latest = tree;
        });
  }

  private static Map<Name, Signature> signatures(Program program) {
    return program.table(Definition::signature);
  }

  /**
   * False if the program is too costly to compare.
   *
   * @param stackLevels after how many levels one of the runs takes its recursion to the heap
   */
  boolean run(int stackLevels) {
    String expected = run(new CoreEvaluator(checked)).text();
    if (expected.endsWith(TOO_COSTLY)) {
      return false;
    }
    Program optimised = compiler.optimise(checked);
    Run compiled = run(compiler.generate(optimised).load());
    assertEquals(expected, compiled.text(), "optimised");
    Program shallow = DeepRecursion.run(beforeDeepRecursion, stackLevels);
    if (!shallow.equals(beforeDeepRecursion)) {
      Program onHeap = AddEntries.run(Prune.run(shallow));
      CoreVerifier.verify(onHeap);
      Run deep = run(compiler.generate(onHeap).load());
      assertEquals(expected, deep.text(), "recursion on the heap");
      assertEquals(compiled.place(), deep.place(), "the report from the heap");
    }
    if (!ONLY_OPTIMISED || !compiled.place().isEmpty()) {
      Run plain = run(compile(settings.toBuilder().optimise(false)));
      assertEquals(expected, plain.text(), "-O0");
      assertEquals(plain.place(), compiled.place(), "the report");
    }
    if (!ONLY_OPTIMISED) {
      VmProgram code = compiler.lower(optimised);
      assertEquals(expected, run(new VmInterpreter(code)).text(), "optimised, interpreted");
      assertEquals(expected, run(compile(inTinyParts(optimised, code))).text(), "split");
      assertEquals(expected, run(compile(settings.toBuilder().parallel(true))).text(), "parallel");
    }
    return true;
  }

  private CompiledProgram compile(Settings.Builder changed) {
    Compiler other = Stages.verifying(changed.build(), Goal.PROGRAM);
    return other.generate(other.optimise(checked)).load();
  }

  private static VmProgram inTinyParts(Program program, VmProgram whole) {
    Lowering lowering =
        new Lowering(program, Survey.of(program).values(), Set.of(Lowering.Option.SHARE_TESTS));
    Map<Name, Routine> routines = new LinkedHashMap<>();
    for (Definition function : program.definitions()) {
      MethodSizes.lowerInParts(function, TINY_PARTS, lowering)
          .forEach(part -> routines.put(part.name(), part));
    }
    return new VmProgram(routines, whole.entries(), whole.start(), whole.exports());
  }

  private static CompiledProgram compile(VmProgram code) {
    return new Classes(
            "generated.Main", Backend.classes(MethodPlan.of(code, true), "generated.Main", false))
        .load();
  }

  private static Run run(CompiledProgram program) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Instance instance =
        new Instance(
            List.of(),
            new StandardStreams(
                InputStream.nullInputStream(), out, out, Launcher.encoding(program)),
            null);
    String ending = "";
    String place = "";
    Instance.makeCurrent(instance);
    try {
      program.start();
    } catch (RefalError error) {
      ending = "error " + error.value();
      place = program instanceof Model ? "" : place(error, program);
    } catch (Halt.StepLimit | Halt.Exit halt) {
      ending = halt.getMessage();
    } catch (Model.TooCostly e) {
      ending = TOO_COSTLY;
    } catch (StackOverflowError e) {
      // A model takes several frames for each call, even a last one.
      if (!(program instanceof Model)) {
        throw e;
      }
      ending = TOO_COSTLY;
    } finally {
      instance.finish();
      Instance.makeCurrent(null);
    }
    return new Run(out.toString(UTF_8) + ending, place);
  }

  /** The calls around it may differ, since a loop has no frames. */
  private static String place(RefalError error, CompiledProgram program) {
    new Places(program).resolve(error);
    return FailureReport.of(error)
        .lines()
        .filter(line -> line.startsWith("  at "))
        .findFirst()
        .orElse("nowhere");
  }
}
