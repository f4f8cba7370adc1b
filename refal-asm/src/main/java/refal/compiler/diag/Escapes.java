package refal.compiler.diag;

import java.util.HexFormat;

/** Keeps the text of users from acting on a terminal or on a program that reads it. */
public final class Escapes {
  private Escapes() {}

  /** The text with one visible character for each control character but the tab. */
  public static String visible(String text) {
    StringBuilder out = new StringBuilder();
    text.codePoints().forEach(code -> out.appendCodePoint(isVisible(code) ? code : '\uFFFD'));
    return out.toString();
  }

  /** The text as a JSON string. */
  public static String json(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int code : text.codePoints().toArray()) {
      if (code == '"' || code == '\\') {
        out.append('\\').appendCodePoint(code);
      } else if (Character.getType(code) == Character.SURROGATE) {
        out.append('\uFFFD');
      } else if (code == '\t' || !isVisible(code)) {
        for (char unit : Character.toChars(code)) {
          out.append("\\u").append(HexFormat.of().toHexDigits(unit));
        }
      } else {
        out.appendCodePoint(code);
      }
    }
    return out.append('"').toString();
  }

  private static boolean isVisible(int code) {
    return switch (Character.getType(code)) {
      case Character.CONTROL -> code == '\t';
      case Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> true;
    };
  }
}
