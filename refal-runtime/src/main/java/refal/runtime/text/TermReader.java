package refal.runtime.text;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.NestedBuilder;
import refal.runtime.RefalError;
import refal.runtime.Term;
import refal.runtime.Word;
import refal.runtime.io.Encoding;
import refal.runtime.io.TextReader;

/**
 * Reads characters, lines, and terms spelled as in a program. What {@code Write} has stored in
 * users' files must stay readable, so this grammar may only grow.
 */
public final class TermReader {
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private final TextReader in;

  /** The characters of a quoted chain that have not been given out yet. */
  private Expr pending = Expr.EMPTY;

  public TermReader(TextReader in) {
    this.in = in;
  }

  /**
   * All the terms of a text.
   *
   * @throws RefalError as {@code Read} would, if the text is malformed
   */
  public static Expr parse(String text) {
    InputStream bytes = new ByteArrayInputStream(Encoding.UTF8.encode(text));
    TermReader reader = new TermReader(new TextReader("text", bytes, Encoding.UTF8));
    ExprBuilder terms = new ExprBuilder();
    for (Term term = reader.term("Read"); term != null; term = reader.term("Read")) {
      terms.add(term);
    }
    return terms.build();
  }

  public TextReader source() {
    return in;
  }

  public boolean atEnd() {
    return pending.isEmpty() && in.peek() == TextReader.END;
  }

  public @Nullable Term character() {
    if (!pending.isEmpty()) {
      return takePending();
    }
    int code = in.read();
    return code == TextReader.END ? null : Char.of(code);
  }

  public @Nullable Expr line() {
    if (atEnd()) {
      return null;
    }
    Expr text = in.readShortLine();
    boolean ended = true;
    if (text == null) {
      ExprBuilder read = new ExprBuilder();
      ended = in.readLine(read);
      text = read.build();
    }
    int last = text.length() - 1;
    boolean windows = ended && last >= 0 && text.at(last).equals(Char.of('\r'));
    Expr line = pending.concat(windows ? text.slice(0, last) : text);
    pending = Expr.EMPTY;
    return line;
  }

  /** The next term, or null if only blanks remain. An error consumes the text up to its cause. */
  public @Nullable Term term(String function) {
    return term(function, Orthography.BOOK);
  }

  /** The same, with the comments and the names of a spelling. */
  public @Nullable Term term(String function, Orthography spelling) {
    NestedBuilder brackets = new NestedBuilder();
    while (pending.isEmpty()) {
      int code = afterBlanks(function, spelling);
      Term term = null;
      if (code == TextReader.END) {
        if (!brackets.isInBrackets()) {
          return null;
        }
        throw new RefalError(function, "Unclosed bracket");
      } else if (code == '(') {
        brackets.open();
      } else if (code == ')' && brackets.isInBrackets()) {
        term = brackets.close();
      } else if (code != '\'') {
        term = symbol(code, function, spelling);
      } else if (!brackets.isInBrackets()) {
        pending = Expr.chars(quoted(code, function));
      } else {
        brackets.level().addChars(quoted(code, function));
      }
      if (term != null) {
        if (!brackets.isInBrackets()) {
          return term;
        }
        brackets.level().add(term);
      }
    }
    return takePending();
  }

  private Term takePending() {
    Term first = pending.left(0);
    pending = pending.slice(1, pending.length());
    return first;
  }

  /** Takes the first character that is not part of a blank or a comment. */
  private int afterBlanks(String function, Orthography spelling) {
    while (true) {
      int code = in.read();
      if ((code == '/' && in.peek() == '/') || (code == '*' && spelling != Orthography.BOOK)) {
        while (code != '\n' && code != TextReader.END) {
          code = in.read();
        }
      } else if (code == '/' && in.peek() == '*') {
        in.read();
        skipComment(function);
      } else if (" \t\n\r\f".indexOf(code) < 0 && code != BYTE_ORDER_MARK) {
        return code;
      }
    }
  }

  private void skipComment(String function) {
    for (int code = in.read(); code != '*' || in.peek() != '/'; code = in.read()) {
      if (code == TextReader.END) {
        throw new RefalError(function, "Unclosed comment");
      }
    }
    in.read();
  }

  private Term symbol(int first, String function, Orthography spelling) {
    if (first == '"') {
      return Word.of(quoted(first, function));
    }
    StringBuilder text = new StringBuilder().appendCodePoint(first);
    if (Lexemes.isNameStart(first)) {
      while (spelling.isNamePart(in.peek())) {
        text.append((char) in.read());
      }
      return Word.of(spelling.read(text.toString()));
    }
    if (first == '?' && spelling != Orthography.BOOK) {
      return Word.of("?");
    }
    if (!Lexemes.isDigit(first) && first != '+' && first != '-') {
      throw unexpected(first, function);
    }
    boolean hexadecimal = first == '0' && in.peek() == 'x';
    if (hexadecimal) {
      text.append((char) in.read());
    }
    while (hexadecimal ? Lexemes.hexDigit(in.peek()) >= 0 : Lexemes.isDigit(in.peek())) {
      text.append((char) in.read());
    }
    Term number = Lexemes.number(text.toString(), function);
    if (number == null) {
      throw new RefalError(function, "Malformed number");
    }
    return number;
  }

  private String quoted(int quote, String function) {
    StringBuilder text = new StringBuilder();
    for (int code = in.read(); code != quote; code = in.read()) {
      if (code == '\n' || code == TextReader.END) {
        throw new RefalError(function, "Unclosed quote");
      }
      text.appendCodePoint(code == '\\' ? escaped(function) : code);
    }
    return text.toString();
  }

  private int escaped(String function) {
    int letter = in.read();
    int code = Lexemes.unescape(letter);
    if (letter == 'x') {
      int high = Lexemes.hexDigit(in.read());
      int low = high < 0 ? -1 : Lexemes.hexDigit(in.read());
      code = low < 0 ? -1 : high * 16 + low;
    }
    if (code < 0) {
      throw new RefalError(function, "Unknown escape");
    }
    return code;
  }

  private static RefalError unexpected(int code, String function) {
    return new RefalError(
        Expr.of(Word.of(function), Word.of("Unexpected character"), Char.of(code)));
  }
}
