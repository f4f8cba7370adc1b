package refal.benchmarks.processes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Looks for performance cliffs. */
@Command(
    name = "growth",
    description = "Fail if ten times the size takes over 15 times as long, under a heap cap.")
public final class Growth implements Callable<Integer> {
  private static final double LIMIT = 15;

  @Option(names = "--suite", paramLabel = "TSV", description = "Default: workloads/growth.tsv.")
  @Nullable Path suiteFile;

  @Option(names = "--runs", description = "The runs to take the median of (default: 3).")
  int runs = 3;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Suite suite = Suite.read(suiteFile, "growth.tsv");
    System.out.println(
        "| workload | heap | small | large | ratio |\n| --- | --- | ---: | ---: | ---: |");
    boolean withinLimit = true;
    for (Map<String, String> row : suite.rows()) {
      Path jar = suite.build(Suite.cell(row, "name"), List.of());
      List<String> heap = List.of("-Xmx" + Suite.cell(row, "heap"));
      List<Stopwatch.Entrant> entrants = new ArrayList<>();
      for (String size : List.of("", "large ")) {
        entrants.add(
            Stopwatch.Entrant.ofJar(
                jar, heap, Suite.cell(row, size + "size"), Suite.cell(row, size + "output")));
      }
      double[] seconds = Stopwatch.medians(entrants, Math.max(1, runs));
      double ratio = seconds[1] / seconds[0];
      withinLimit &= ratio <= LIMIT;
      System.out.println(
          "| "
              + Suite.cell(row, "name")
              + " | "
              + Suite.cell(row, "heap")
              + " |"
              + Standings.cell(seconds[0])
              + Standings.cell(seconds[1])
              + Standings.cell(ratio));
    }
    return withinLimit ? 0 : 1;
  }
}
