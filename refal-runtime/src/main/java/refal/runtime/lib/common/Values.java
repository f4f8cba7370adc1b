package refal.runtime.lib.common;

import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Kinds;
import refal.runtime.Term;
import refal.runtime.Word;

/** Takes the arguments of library functions apart, and refuses those of the wrong kind. */
public final class Values {
  private static final Word TRUE = Word.of("True");
  private static final Word FALSE = Word.of("False");

  private Values() {}

  /** The text of an expression that must hold only characters. */
  public static String text(String function, Expr chars) {
    StringBuilder text = new StringBuilder(chars.length());
    for (int i = 0; i < chars.length(); i++) {
      if (!(chars.left(i) instanceof Char c)) {
        throw Errors.noMatch(function, chars);
      }
      text.appendCodePoint(c.code());
    }
    return text.toString();
  }

  /** The value of a term that must be a number, and not a negative one. */
  public static long natural(String function, Term term) {
    if (term instanceof Int number && number.value() >= 0) {
      return number.value();
    }
    throw Errors.noMatch(function, Expr.of(term));
  }

  /** The code of the character at an index, or -1 if there is another term or none. */
  public static int codeAt(Expr terms, int index) {
    Term term = index < terms.length() ? terms.left(index) : terms;
    return term.size == Kinds.CHAR ? term.lo : -1;
  }

  public static Word truth(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static boolean isDigit(int code) {
    return code >= '0' && code <= '9';
  }

  public static boolean isLetter(int code) {
    return (code >= 'A' && code <= 'Z') || (code >= 'a' && code <= 'z');
  }

  /** Whether a character may follow the first letter of an identifier. */
  public static boolean isNamePart(int code) {
    return isLetter(code) || isDigit(code) || code == '-' || code == '_';
  }
}
