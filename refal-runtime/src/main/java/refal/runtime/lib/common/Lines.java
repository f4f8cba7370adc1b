package refal.runtime.lib.common;

import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Function;
import refal.runtime.Int;
import refal.runtime.Kinds;
import refal.runtime.OutOfLine;
import refal.runtime.Ranges;
import refal.runtime.Reference;
import refal.runtime.Spread;
import refal.runtime.Tagged;
import refal.runtime.Term;
import refal.runtime.TermWalk;
import refal.runtime.io.TextReader;
import refal.runtime.io.TextWriter;

/** The plain text that all the printing and reading functions share. */
public final class Lines {
  /** How many levels of brackets may use the JVM's stack. */
  private static final int SHALLOW = 40;

  private Lines() {}

  /** The next line, followed by the number 0 if the input ends before a line feed. */
  public static Expr read(TextReader in) {
    Expr whole = in.readShortLine();
    if (whole != null) {
      return whole;
    }
    ExprBuilder line = new ExprBuilder();
    return (in.readLine(line) ? line : line.add(Int.of(0))).build();
  }

  public static void writeLine(TextWriter out, Expr value) {
    write(out, value);
    out.write('\n');
  }

  /** Characters and brackets go as they are, and any other symbol with a space after it. */
  public static void write(TextWriter out, Expr value) {
    writeRange(out, value, 0, value.length());
  }

  /** Writes a part of a line that generated code has not built, and gives the writer back. */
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
    for (int i = from; i != to; ) {
      Term term = Ranges.next(base, i);
      int plain = term.size == Kinds.CHAR ? out.writeRun(base, i, to, term) : 0;
      if (plain == 0) {
        writeValue(out, term, depth);
      }
      i += Math.max(plain, 1);
    }
  }

  @OutOfLine
  private static void writeValue(TextWriter out, Term value, int depth) {
    if (value.size == Kinds.CHAR) {
      out.write(value.lo);
    } else if (value.size >= 0 && depth > 0) {
      out.write('(');
      writeRange(out, value, 0, value.size, depth - 1);
      out.write(')');
    } else if (value.size == Kinds.WORD || value instanceof Int) {
      writeName(out, value);
    } else if (value instanceof Spread spread) {
      write(out, spread.content());
    } else {
      writeNested(out, Expr.of(value));
    }
  }

  @OutOfLine
  private static void writeNested(TextWriter out, Expr value) {
    TermWalk walk = new TermWalk(value);
    while (true) {
      Term term = walk.next();
      if (term instanceof Char c) {
        out.write(c.code());
      } else if (term != null) {
        begin(out, term, walk);
      } else {
        Term left = walk.leave();
        if (left == null) {
          return;
        }
        out.write(left instanceof Expr ? ")" : left instanceof Tagged ? "]" : "} ");
      }
    }
  }

  private static void begin(TextWriter out, Term term, TermWalk walk) {
    if (term instanceof Expr brackets) {
      out.write('(');
      walk.enter(brackets);
    } else if (term instanceof Tagged tagged) {
      out.write('[');
      writeName(out, tagged.tag);
      walk.enter(tagged.content);
    } else if (term instanceof Function closure && closure.captured.length > 0) {
      out.write("{ ");
      writeName(out, closure);
      walk.enter(Expr.wrap(closure.captured));
    } else {
      writeName(out, term);
    }
  }

  private static void writeName(TextWriter out, Term symbol) {
    if (symbol instanceof Int number && number.value() >= 0) {
      out.writeDigits(number.value());
    } else {
      out.write(symbol instanceof Reference reference ? reference.name() : symbol.toString());
    }
    out.write(' ');
  }
}
