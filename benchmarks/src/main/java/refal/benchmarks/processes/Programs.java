package refal.benchmarks.processes;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Times programs that are no part of this project against a peer, started in several ways. */
@Command(
    name = "programs",
    description = "Time the programs of a table against a peer, and check every output.",
    sortOptions = false)
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class Programs implements Callable<Integer> {
  private static final String OURS = "java -jar";

  @Parameters(paramLabel = "TABLE", description = "See docs/benchmarks.md.")
  Path table;

  @Option(names = "--xint", description = "Add a column for the JVM's interpreter alone.")
  boolean interpreted;

  @Option(names = "--c1", description = "Add a column for the JVM's first compiler alone.")
  boolean firstTier;

  @Option(
      names = "--jvm",
      paramLabel = "OPTIONS",
      description = "Add a column for the jar with these options, as in --jvm='-Xmx1g -Xbatch'.")
  List<String> javaOptions = new ArrayList<>();

  @Option(
      names = "--app",
      paramLabel = "JAVA_HOME",
      description = "Add a column for a trained application on this Java.")
  List<Path> applicationHomes = new ArrayList<>();

  @Option(names = "--second-run", description = "Add a column for a cached `refal run`.")
  boolean secondRun;

  @Option(
      names = "--compiler",
      paramLabel = "NAME=LAUNCHER",
      description = "Add a column for the jar of another compiler.")
  Map<String, Path> otherCompilers = new LinkedHashMap<>();

  @Option(
      names = "--costs",
      description = "Also give each compiler's bytes allocated, jar size and build time.")
  boolean costs;

  @Mixin Timing timing = new Timing();
  @Spec CommandSpec spec;

  /** Prepares one way to start a program. */
  private interface Start {
    Invocation of(OutsideProgram program) throws IOException, InterruptedException;
  }

  /** Gives a figure for each compiler. */
  private interface Costs {
    double[] of(List<Builds> compilers, OutsideProgram program)
        throws IOException, InterruptedException;
  }

  private interface Cost {
    double of(Builds builds, OutsideProgram program) throws IOException, InterruptedException;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Suite suite = Suite.read(table, timing.only, "build", "peer");
    List<OutsideProgram> programs = new ArrayList<>();
    for (Suite.Row row : suite.rows()) {
      programs.add(OutsideProgram.of(row, suite.folder()));
    }
    try (Scratch scratch = new Scratch()) {
      Builds ours = new Builds(timing.toolchain(), scratch);
      Map<String, Builds> compilers = new LinkedHashMap<>();
      for (Map.Entry<String, Path> other : otherCompilers.entrySet()) {
        compilers.put(other.getKey(), new Builds(new Toolchain(other.getValue()), scratch));
      }
      printTimes(programs, starts(ours, compilers));
      if (costs) {
        compilers.put("this compiler", ours);
        printCost("MB allocated", programs, compilers, each((by, row) -> by.allocation(row) / 1e6));
        printCost(
            "KB of jar", programs, compilers, each((by, row) -> Files.size(by.jar(row)) / 1e3));
        printCost("seconds to build", programs, compilers, this::buildSeconds);
      }
    }
    return 0;
  }

  /** The peer comes first, so its outputs are the ones that the others must give. */
  private Map<String, Start> starts(Builds ours, Map<String, Builds> others) throws IOException {
    Map<String, Start> starts = new LinkedHashMap<>();
    starts.put("peer", OutsideProgram::onPeer);
    starts.put(OURS, program -> ours.startJar(program, List.of()));
    List<String> optionSets = new ArrayList<>(javaOptions);
    if (firstTier) {
      optionSets.add("-XX:TieredStopAtLevel=1");
    }
    if (interpreted) {
      optionSets.add("-Xint");
    }
    for (String options : optionSets) {
      starts.put(options, program -> ours.startJar(program, OutsideProgram.words(options)));
    }
    for (Path home : applicationHomes) {
      // A launcher would quietly take the Java on the PATH instead.
      if (!Files.isExecutable(home.resolve("bin/java"))) {
        throw new IOException("there is no bin/java in " + home);
      }
      starts.put(
          "app on " + home, program -> ours.startApplication(program, home.toAbsolutePath()));
    }
    if (secondRun) {
      starts.put("second refal run", ours::startSecondRun);
    }
    others.forEach(
        (name, builds) ->
            starts.put("jar of " + name, program -> builds.startJar(program, List.of())));
    return starts;
  }

  private void printTimes(List<OutsideProgram> programs, Map<String, Start> starts)
      throws IOException, InterruptedException {
    RatioTable times =
        new RatioTable(out(), "seconds (times as fast)", List.copyOf(starts.keySet()));
    for (OutsideProgram program : programs) {
      Referee referee = new Referee(program);
      List<Stopwatch.Entrant> entrants = new ArrayList<>();
      for (Start start : starts.values()) {
        Invocation invocation = start.of(program);
        entrants.add(() -> referee.run(invocation));
      }
      times.addWithSpeedUps(program.name(), timing.medians(entrants));
    }
    times.sumUp("times as fast, geometric mean", i -> Standings.geometricMean(times.ratios(0, i)));
    times.sumUp("times as fast, least", i -> times.ratios(0, i).min().orElseThrow());
    if (starts.size() > 2) {
      times.sumUp("share of the time of " + OURS, i -> Standings.geometricMean(times.ratios(i, 1)));
    }
  }

  private double[] buildSeconds(List<Builds> compilers, OutsideProgram program)
      throws IOException, InterruptedException {
    return timing.medians(compilers.stream().map(builds -> builds.timedBuild(program)).toList());
  }

  private static Costs each(Cost cost) {
    return (compilers, program) -> {
      double[] row = new double[compilers.size()];
      for (int i = 0; i < row.length; i++) {
        row[i] = cost.of(compilers.get(i), program);
      }
      return row;
    };
  }

  private void printCost(
      String title, List<OutsideProgram> programs, Map<String, Builds> compilers, Costs costs)
      throws IOException, InterruptedException {
    out().println();
    List<String> names = List.copyOf(compilers.keySet());
    RatioTable figures = new RatioTable(out(), title, names);
    for (OutsideProgram program : programs) {
      figures.add(program.name(), costs.of(List.copyOf(compilers.values()), program));
    }
    if (names.size() > 1) {
      figures.sumUp(
          "share of " + names.get(0) + ", geometric mean",
          i -> Standings.geometricMean(figures.ratios(i, 0)));
    }
  }

  private PrintWriter out() {
    return spec.commandLine().getOut();
  }
}
