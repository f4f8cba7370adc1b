package refal.runtime.lib.plus;

import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Kinds;
import refal.runtime.OutOfLine;
import refal.runtime.Ranges;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.io.TextWriter;

/** Writes what {@code Print} does. Generated code hands it the parts of a line one by one. */
public final class Printer extends Transcriber {
  /** How many levels of brackets may use the JVM's stack. */
  private static final int SHALLOW = 40;

  private final TextWriter out;

  private Printer(TextWriter out) {
    this.out = out;
  }

  static TextWriter write(TextWriter out, Expr value) {
    return writeRange(out, value, 0, value.length());
  }

  /** Gives the writer back. */
  @OutOfLine
  public static TextWriter writeRange(TextWriter out, Term base, int from, int to) {
    writeRange(out, base, from, to, SHALLOW);
    return out;
  }

  /** The same for a value of the format {@code n}. */
  @OutOfLine
  public static TextWriter writeValue(TextWriter out, Term value) {
    writeValue(out, value, SHALLOW);
    return out;
  }

  @OutOfLine
  private static void writeRange(TextWriter out, Term base, int from, int to, int depth) {
    for (int i = from, plain; i != to; i += Math.max(plain, 1)) {
      Term term = Ranges.next(base, i);
      plain = term.size == Kinds.CHAR ? out.writeRun(base, i, to, term) : 0;
      if (plain == 0) {
        writeValue(out, term, depth);
      }
    }
  }

  @OutOfLine
  private static void writeValue(TextWriter out, Term value, int depth) {
    if (value.size == Kinds.CHAR) {
      out.write(value.lo);
    } else if (value.size == Kinds.WORD) {
      out.write(value.toString());
    } else if (value instanceof Int number && number.value() >= 0) {
      out.writeDigits(number.value());
    } else if (value.size >= 0 && depth > 0) {
      out.write('(');
      writeRange(out, value, 0, value.size, depth - 1);
      out.write(')');
    } else {
      new Printer(out).transcribe(Spread.unpack(value));
    }
  }

  @Override
  void put(int code) {
    out.write(code);
  }
}
