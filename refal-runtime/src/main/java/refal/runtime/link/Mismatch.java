package refal.runtime.link;

import refal.runtime.Expr;
import refal.runtime.OutOfLine;
import refal.runtime.RefalError;
import refal.runtime.RefalFunction;
import refal.runtime.Term;

/** Makes the errors of generated code. */
public final class Mismatch {
  private Mismatch() {}

  /** The error that is a constant and one more term. Most functions have one, and never run it. */
  @OutOfLine
  public static Throwable error(Expr start, Term last) {
    return new RefalError(start.append(last));
  }

  @OutOfLine
  public static Throwable error(Expr value) {
    return new RefalError(value);
  }

  /** For an error whose value leaves out the argument that its report shows. */
  @RefalFunction("Unmatched (e.Error) e.Argument =")
  @SuppressWarnings("DoNotCallSuggester")
  public static void raise(Expr error, Expr argument) {
    throw new RefalError(error).about(argument);
  }
}
