package refal.compiler.diag;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Shows a diagnostic to a person. */
final class TextReport {
  private static final String BOLD = "1";
  private static final String RED = "1;31";
  private static final String GREEN = "1;32";
  private static final String MAGENTA = "1;35";
  private static final String CYAN = "1;36";

  /** How much of a long line to show on each side of the caret. */
  private static final int CONTEXT = 120;

  private final boolean colour;
  private final Function<Position, @Nullable String> sourceLine;
  private final StringBuilder out = new StringBuilder();

  TextReport(boolean colour, Function<Position, @Nullable String> sourceLine) {
    this.colour = colour;
    this.sourceLine = sourceLine;
  }

  String of(Diagnostic diagnostic, String severity) {
    String style = severity.equals("error") ? RED : MAGENTA;
    entry(diagnostic.position(), severity, style, diagnostic.text());
    for (Diagnostic.Note note : diagnostic.notes()) {
      entry(note.position(), "note", CYAN, note.text());
    }
    return out.toString();
  }

  private void entry(Position position, String label, String style, String text) {
    String place = position.line() == 0 ? "refal" : Escapes.visible(position.toString());
    out.append(paint(place + ":", BOLD)).append(' ').append(paint(label + ":", style));
    out.append(' ').append(Escapes.visible(text)).append('\n');
    String line = position.line() == 0 ? null : sourceLine.apply(position);
    if (line != null) {
      excerpt(line, Math.min(position.column() - 1, line.length()));
    }
  }

  private void excerpt(String line, int caret) {
    int from = Math.max(0, caret - CONTEXT);
    int to = Math.min(line.length(), caret + CONTEXT);
    String before = (from > 0 ? "..." : "") + Escapes.visible(line.substring(from, caret));
    out.append(before).append(Escapes.visible(line.substring(caret, to)));
    out.append(to < line.length() ? "...\n" : "\n");
    // Tabs are repeated, so that the caret lines up whatever their width.
    before.codePoints().forEach(code -> out.append(code == '\t' ? '\t' : ' '));
    out.append(paint("^", GREEN)).append('\n');
  }

  private String paint(String text, String style) {
    return colour ? "\033[" + style + "m" + text + "\033[0m" : text;
  }
}
