package refal.benchmarks.processes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times built jars against other systems. */
@Command(name = "compare", description = "Time `java -jar` against peers, and check every output.")
public final class Compare implements Callable<Integer> {
  @Option(
      names = "--peer",
      paramLabel = "NAME=COMMAND",
      description = "A shell command that runs a workload; {name} and {size} are filled in.")
  Map<String, String> peers = new LinkedHashMap<>();

  @Option(
      names = "--parallel",
      description = "Build with --parallel, and add the sequential build as a peer.")
  boolean parallel;

  @Option(names = "--suite", paramLabel = "TSV", description = "Default: workloads/speed.tsv.")
  @Nullable Path suiteFile;

  @Option(names = "--runs", description = "The runs to take the median of (default: 5).")
  int runs = 5;

  @Option(
      names = "--svg",
      paramLabel = "FILE",
      description = "The chart (default: benchmarks/target/speed.svg).")
  Path chart = Suite.ROOT.resolve("benchmarks/target/speed.svg");

  @Override
  public Integer call() throws IOException, InterruptedException {
    Suite suite = Suite.read(suiteFile, "speed.tsv");
    List<String> systems =
        new ArrayList<>(
            parallel ? List.of("parallel", "sequential") : List.of("Refal for the JVM"));
    systems.addAll(peers.keySet());
    Map<String, double[]> seconds = new LinkedHashMap<>();
    for (Map<String, String> row : suite.rows()) {
      seconds.put(
          Suite.cell(row, "name"), Stopwatch.medians(entrants(suite, row), Math.max(1, runs)));
    }
    Standings standings = new Standings(systems, seconds);
    System.out.print(standings.table());
    Files.writeString(chart, Chart.of(standings));
    System.err.println("The chart is in " + chart);
    return 0;
  }

  private List<Stopwatch.Entrant> entrants(Suite suite, Map<String, String> row)
      throws IOException, InterruptedException {
    String name = Suite.cell(row, "name");
    String size = Suite.cell(row, "size");
    String output = Suite.cell(row, "output");
    List<Stopwatch.Entrant> entrants = new ArrayList<>();
    if (parallel) {
      entrants.add(
          Stopwatch.Entrant.ofJar(
              suite.build(name, List.of("--parallel")), List.of(), size, output));
    }
    entrants.add(Stopwatch.Entrant.ofJar(suite.build(name, List.of()), List.of(), size, output));
    for (String template : peers.values()) {
      String command = template.replace("{name}", name).replace("{size}", size);
      entrants.add(new Stopwatch.Entrant(List.of("sh", "-c", command), output));
    }
    return entrants;
  }
}
