package refal.cli;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import refal.compiler.diag.Escapes;

/**
 * What a benchmark found.
 *
 * @param samples the nanoseconds for a call, in each of at least two samples
 * @param failed whether the last call failed rather than gave a result
 */
record Measurement(List<Double> samples, long calls, double bytesPerCall, boolean failed) {
  double mean() {
    return samples.stream().mapToDouble(sample -> sample).sum() / samples.size();
  }

  double deviation() {
    double mean = mean();
    double squares = samples.stream().mapToDouble(sample -> Math.pow(sample - mean, 2)).sum();
    return Math.sqrt(squares / (samples.size() - 1));
  }

  String table(String function) {
    String row = "%-" + Math.max(function.length(), 8) + "s %11s %11s %11s %11s %12s %12s\n";
    return row.formatted("function", "time/call", "deviation", "min", "max", "bytes/call", "calls")
        + row.formatted(
            function,
            duration(mean()),
            duration(deviation()),
            duration(Collections.min(samples)),
            duration(Collections.max(samples)),
            Math.round(bytesPerCall),
            calls)
        + (failed ? "The function fails on this argument.\n" : "");
  }

  String json(String function) {
    return String.format(
        Locale.ROOT,
        "{\"function\":%s,\"meanNanos\":%.2f,\"deviationNanos\":%.2f,\"minNanos\":%.2f,"
            + "\"maxNanos\":%.2f,\"bytesPerCall\":%.1f,\"calls\":%d,\"samples\":%d,\"failed\":%b}\n",
        Escapes.json(function),
        mean(),
        deviation(),
        Collections.min(samples),
        Collections.max(samples),
        bytesPerCall,
        calls,
        samples.size(),
        failed);
  }

  private static String duration(double nanos) {
    List<String> units = List.of("ns", "us", "ms", "s");
    int unit = 0;
    double amount = nanos;
    while (amount >= 1000 && unit < units.size() - 1) {
      amount /= 1000;
      unit++;
    }
    return String.format(Locale.ROOT, "%.2f %s", amount, units.get(unit));
  }
}
