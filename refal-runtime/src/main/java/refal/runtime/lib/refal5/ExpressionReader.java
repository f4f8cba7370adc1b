package refal.runtime.lib.refal5;

import java.util.Arrays;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Term;
import refal.runtime.Word;
import refal.runtime.WordBuilder;
import refal.runtime.io.TextReader;
import refal.runtime.lib.common.Values;

/**
 * Reads an expression of any depth in source syntax. A character that begins no token is itself.
 */
public final class ExpressionReader {
  static final String ESCAPE_LETTERS = "ntr\\'\"()<>";
  static final String ESCAPED = "\n\t\r\\'\"()<>";

  /** Why the text is no expression, and where; lines and columns start at 1. */
  public static final class Malformed extends Exception {
    final String reason;
    final int line;
    final int column;

    private Malformed(String reason, int line, int column) {
      super(reason, null, false, false);
      this.reason = reason;
      this.line = line;
      this.column = column;
    }
  }

  /** For each open bracket: where its terms start among those read, its line and its column. */
  private static final int OPENING_FIELDS = 3;

  private static final int SHORT = 64;

  private final TextReader in;
  private final boolean wrapped;
  private final WordBuilder word = new WordBuilder();

  /** The terms of all the brackets that are open. */
  private Term[] terms = new Term[SHORT];

  private int used;
  private int code = '\n';
  private int line;
  private int column;

  private ExpressionReader(TextReader in, boolean wrapped) {
    this.in = in;
    this.wrapped = wrapped;
  }

  /** Sysfun's format: a line may break anywhere, so a space must end each word and number. */
  public static Expr readWrapped(TextReader in) throws Malformed {
    return new ExpressionReader(in, true).read();
  }

  /** LoadExpr's format: a line break is a blank, and a line that starts with a star a comment. */
  public static Expr readLines(TextReader in) throws Malformed {
    return new ExpressionReader(in, false).read();
  }

  private Expr read() throws Malformed {
    int[] open = new int[8 * OPENING_FIELDS];
    int top = 0;
    advance();
    while (code != TextReader.END) {
      if (code == '(') {
        open = top < open.length ? open : Arrays.copyOf(open, 2 * top);
        open[top++] = used;
        open[top++] = line;
        open[top++] = column;
        advance();
      } else if (code == ')') {
        if (top == 0) {
          throw malformed("Unbalanced bracket ')'");
        }
        top -= OPENING_FIELDS;
        add(takeFrom(open[top]));
        advance();
      } else {
        readToken();
      }
    }
    if (top > 0) {
      throw new Malformed("Unbalanced bracket '('", open[top - 2], open[top - 1]);
    }
    return takeFrom(0);
  }

  private void add(Term term) {
    if (used == terms.length) {
      terms = Arrays.copyOf(terms, 2 * used, Term[].class);
    }
    terms[used++] = term;
  }

  private Expr takeFrom(int start) {
    Expr taken = Expr.copyOf(terms, start, used);
    used = start;
    return taken;
  }

  private void readToken() throws Malformed {
    if (code == '\'') {
      readQuoted();
    } else if (code == '"') {
      int start = used;
      readQuoted();
      add(Word.of(Values.text("Sysfun", takeFrom(start))));
    } else if (Values.isLetter(code)) {
      add(readWord());
    } else if (Values.isDigit(code)) {
      add(readNumber());
    } else if (code == ' ' || (!wrapped && (code == '\t' || code == '\n'))) {
      advance();
    } else if (!wrapped && code == '*' && column == 1) {
      while (code != '\n' && code != TextReader.END) {
        advance();
      }
    } else {
      add(Char.of(wrapped && code == '\\' ? readEscape() : take()));
    }
  }

  private Word readWord() throws Malformed {

    while (Values.isNamePart(code) || (!wrapped && code == '$')) {
      word.add((char) take());
    }
    requireSpace("word");
    return word.take();
  }

  private Int readNumber() throws Malformed {
    long value = 0;
    while (Values.isDigit(code)) {
      value = value * 10 + code - '0';
      if (value > Numbers.MACRODIGIT) {
        throw malformed("Very long number literal");
      }
      advance();
    }
    requireSpace("number");
    return Int.of(value);
  }

  private void requireSpace(String token) throws Malformed {
    if (wrapped && code != ' ') {
      throw malformed("No space after a " + token);
    }
  }

  private void readQuoted() throws Malformed {
    int quote = take();

    while (code != quote) {
      if (code == TextReader.END || code == '\n') {
        throw malformed("Unclosed quote " + (char) quote);
      }
      add(Char.of(code == '\\' ? readEscape() : take()));
    }
    advance();
  }

  private int readEscape() throws Malformed {
    advance();
    if (code == 'x') {
      advance();
      return readHexDigit() * 16 + readHexDigit();
    }
    int named = ESCAPE_LETTERS.indexOf(code);
    if (named < 0) {
      throw malformed("Bad escape sequence");
    }
    advance();
    return ESCAPED.charAt(named);
  }

  private int readHexDigit() throws Malformed {
    int digit = code < 0x80 ? Character.digit(code, 16) : -1;
    if (digit < 0) {
      throw malformed("Bad hex escape sequence");
    }
    advance();
    return digit;
  }

  private int take() {
    int taken = code;
    advance();
    return taken;
  }

  private void advance() {
    do {
      if (code == '\n') {
        line++;
        column = 0;
      }
      column++;
      code = in.read();
      if (code == '\r' && in.peek() == '\n') {
        code = in.read();
      }
    } while (wrapped && code == '\n');
  }

  private Malformed malformed(String reason) {
    return new Malformed(reason, line, column);
  }
}
