package refal.benchmarks.kernels;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Fails if the matching core has become slower than its limits allow, or allocates more. */
@Command(name = "guard", description = "Run the JMH matching suite, and fail on a regression.")
public final class Guard implements Callable<Integer> {
  @Option(
      names = "--allocation",
      description = "Check only the bytes, which is quick and repeatable.")
  boolean allocationOnly;

  @Option(names = "-O0", description = "Compile without the optimiser, to see the guard fail.")
  boolean unoptimised;

  @Parameters(paramLabel = "KERNEL", description = "Check only these, such as OPEN_LEFT.")
  List<Kernel> kernels = List.of();

  @Override
  public Integer call() throws RunnerException {
    System.out.println(
        "| kernel | bytes | limit |"
            + (allocationOnly ? "" : " ns | Java's ns | ratio | limit |")
            + " verdict |");
    System.out.println("| --- |" + " ---: |".repeat(allocationOnly ? 2 : 6) + " --- |");
    boolean allPass = true;
    for (Kernel kernel : kernels.isEmpty() ? List.of(Kernel.values()) : kernels) {
      allPass &= check(kernel);
    }
    return allPass ? 0 : 1;
  }

  private boolean check(Kernel kernel) throws RunnerException {
    RunResult refal = run(kernel, "refal");
    double bytes =
        Objects.requireNonNull(refal.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
    boolean passes = bytes <= kernel.byteLimit;
    String name = kernel.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    System.out.printf(Locale.ROOT, "| %s | %.0f | %d |", name, bytes, kernel.byteLimit);
    if (!allocationOnly) {
      double ours = bestNanos(refal);
      double theirs = bestNanos(run(kernel, "java"));
      passes &= ours / theirs <= kernel.timeLimit;
      System.out.printf(
          Locale.ROOT,
          " %.0f | %.0f | %.2f | %.1f |",
          ours,
          theirs,
          ours / theirs,
          kernel.timeLimit);
    }
    System.out.println(passes ? " ok |" : " REGRESSION |");
    return passes;
  }

  /** Noise only ever adds time. */
  private static double bestNanos(RunResult result) {
    return result.getPrimaryResult().getStatistics().getMin();
  }

  private RunResult run(Kernel kernel, String method) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(MatchingBenchmark.class.getName() + "." + method)
            .param("kernel", kernel.name())
            .param("optimise", String.valueOf(!unoptimised))
            .addProfiler(GCProfiler.class)
            // Compiling in the foreground makes what is inlined, and so allocated, repeatable.
            .jvmArgs("-Xbatch", "-Xmx256m")
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    if (allocationOnly) {
      options
          .warmupIterations(3)
          .measurementIterations(1)
          .measurementTime(TimeValue.milliseconds(200));
    }
    return new Runner(options.build()).runSingle();
  }
}
