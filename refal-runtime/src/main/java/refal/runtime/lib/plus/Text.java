package refal.runtime.lib.plus;

import refal.runtime.Expr;
import refal.runtime.RefalError;

/** The characters of an expression, collected in memory. */
final class Text extends Transcriber {
  private final StringBuilder text = new StringBuilder();
  private final String function;

  private Text(String function) {
    this.function = function;
  }

  static String of(Expr value, String function) {
    Text collector = new Text(function);
    collector.transcribe(value);
    return collector.text.toString();
  }

  @Override
  void put(int code) {
    if (text.length() >= Indexes.LONGEST) {
      throw new RefalError(function, "Argument too large for conversion");
    }
    text.appendCodePoint(code);
  }
}
