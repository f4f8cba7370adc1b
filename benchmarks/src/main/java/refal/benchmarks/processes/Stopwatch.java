package refal.benchmarks.processes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Times commands from start to exit, and checks what they print. */
final class Stopwatch {
  /** A command, and the output that it must give, apart from blanks around it. */
  record Entrant(List<String> command, String output) {
    static Entrant ofJar(Path jar, List<String> javaOptions, String size, String output) {
      List<String> command = new ArrayList<>();
      command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
      command.addAll(javaOptions);
      command.addAll(List.of("-jar", jar.toString(), size));
      return new Entrant(command, output);
    }
  }

  private Stopwatch() {}

  /** The median seconds of each. They take turns, so that a slow spell hits them all alike. */
  static double[] medians(List<Entrant> entrants, int runs)
      throws IOException, InterruptedException {
    double[][] seconds = new double[entrants.size()][runs];
    for (int run = 0; run < runs; run++) {
      for (int i = 0; i < entrants.size(); i++) {
        seconds[i][run] = time(entrants.get(i));
      }
    }
    return Arrays.stream(seconds).mapToDouble(Stopwatch::median).toArray();
  }

  private static double median(double[] values) {
    Arrays.sort(values);
    return (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
  }

  private static double time(Entrant entrant) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(entrant.command())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    int status = process.waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0 || !output.equals(entrant.output())) {
      throw new IOException(
          "%s gave status %d and \"%s\", not \"%s\""
              .formatted(String.join(" ", entrant.command()), status, output, entrant.output()));
    }
    return seconds;
  }
}
