package refal.benchmarks.processes;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws standings as an SVG chart, with a group of bars for each workload. */
final class Chart {
  private static final List<String> COLOURS =
      List.of("#1f6feb", "#8c959f", "#d4a72c", "#57ab5a", "#c297ff");
  private static final int WIDTH = 720;
  private static final int LEFT = 90;
  private static final int RIGHT = 110;
  private static final int TOP = 56;
  private static final int BAR = 12;

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String of(Standings standings) {
    int systems = standings.systems().size();
    int group = (systems + 1) * BAR;
    Chart chart = new Chart();
    chart.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='11'>",
        WIDTH, TOP + group * standings.seconds().size());
    chart.add("<rect width='100%%' height='100%%' fill='white'/>");
    chart.text(LEFT, 18, "start", "Whole-process seconds; shorter is better");
    for (int i = 0; i < systems; i++) {
      chart.bar(LEFT + 150 * i, 28, BAR, i);
      chart.text(LEFT + 150 * i + BAR + 5, 38, "start", standings.systems().get(i));
    }
    double longest =
        standings.seconds().values().stream().flatMapToDouble(Arrays::stream).max().orElse(1);
    int y = TOP;
    for (Map.Entry<String, double[]> row : standings.seconds().entrySet()) {
      chart.text(LEFT - 8, y + systems * BAR / 2 + 4, "end", row.getKey());
      chart.group(row.getValue(), y, (WIDTH - LEFT - RIGHT) / longest);
      y += group;
    }
    return chart.svg + "</svg>\n";
  }

  private void group(double[] seconds, int y, double scale) {
    for (int i = 0; i < seconds.length; i++) {
      int length = (int) Math.ceil(seconds[i] * scale);
      String label = String.format(Locale.ROOT, "%.2f", seconds[i]);
      if (i == 0 && seconds.length > 1) {
        label += String.format(Locale.ROOT, " (%.1f times as fast)", Standings.speedUp(seconds));
      }
      bar(LEFT, y + i * BAR, length, i);
      text(LEFT + length + 4, y + i * BAR + BAR - 2, "start", label);
    }
  }

  private void bar(int x, int y, int length, int system) {
    add(
        "<rect x='%d' y='%d' width='%d' height='%d' fill='%s'/>",
        x, y, length, BAR - 1, COLOURS.get(system % COLOURS.size()));
  }

  private void text(int x, int y, String anchor, String text) {
    add(
        "<text x='%d' y='%d' text-anchor='%s'>%s</text>",
        x, y, anchor, text.replace("&", "&amp;").replace("<", "&lt;"));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private void add(String element, Object... values) {
    svg.append(String.format(Locale.ROOT, element, values)).append('\n');
  }
}
