package refal.benchmarks.processes;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The seconds that each system took on each workload. The first system is ours. */
record Standings(List<String> systems, Map<String, double[]> seconds) {
  /** How many times as fast we are as the fastest of the others. */
  static double speedUp(double[] row) {
    return Arrays.stream(row, 1, row.length).min().orElse(Double.NaN) / row[0];
  }

  double meanSpeedUp() {
    return Math.exp(
        seconds.values().stream()
            .mapToDouble(row -> Math.log(speedUp(row)))
            .average()
            .orElse(Double.NaN));
  }

  /** A table in Markdown. */
  String table() {
    boolean compares = systems.size() > 1;
    StringBuilder text = new StringBuilder("| workload | " + String.join(" | ", systems));
    text.append(compares ? " | times as fast |\n" : " |\n");
    text.append("| --- |")
        .append(" ---: |".repeat(systems.size() + (compares ? 1 : 0)))
        .append('\n');
    seconds.forEach(
        (name, row) -> {
          text.append("| ").append(name).append(" |");
          Arrays.stream(row).forEach(value -> text.append(cell(value)));
          text.append(compares ? cell(speedUp(row)) : "").append('\n');
        });
    if (compares) {
      text.append("| geometric mean |")
          .append(" |".repeat(systems.size()))
          .append(cell(meanSpeedUp()))
          .append('\n');
    }
    return text.toString();
  }

  static String cell(double value) {
    return String.format(Locale.ROOT, " %.2f |", value);
  }
}
