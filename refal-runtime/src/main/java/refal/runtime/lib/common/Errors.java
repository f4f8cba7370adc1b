package refal.runtime.lib.common;

import java.io.IOException;
import refal.runtime.Expr;
import refal.runtime.RefalError;
import refal.runtime.Term;
import refal.runtime.Word;
import refal.runtime.io.Folder;

/** The errors of library functions, all of the form {@code Function "Reason" (argument)}. */
public final class Errors {
  private Errors() {}

  public static RefalError of(String function, String reason, Expr argument) {
    return new RefalError(Expr.of(Word.of(function), Word.of(reason), argument));
  }

  /** The argument is not of the kind that the function takes. */
  public static RefalError noMatch(String function, Expr argument) {
    return of(function, RefalError.NO_MATCH, argument);
  }

  public static RefalError noMatch(String function, Term first, Term second) {
    return noMatch(function, Expr.of(first, second));
  }

  public static RefalError divisionByZero(String function, Expr argument) {
    return of(function, "Division by zero", argument);
  }

  public static RefalError cannotOpen(String function, String file, IOException cause) {
    return of(function, "Cannot open the file (" + Folder.reason(cause) + ")", Expr.chars(file));
  }
}
