package refal.runtime.lib.refal5;

import refal.runtime.Expr;
import refal.runtime.Intrinsic;
import refal.runtime.RefalFunction;
import refal.runtime.exec.Instance;
import refal.runtime.io.TextWriter;
import refal.runtime.lib.common.Lines;

/** The standard input and output. */
public final class Terminal {
  private Terminal() {}

  @Intrinsic(Intrinsic.Kind.WRITE_LINE)
  @RefalFunction("Prout e =")
  public static void prout(Expr value) {
    Lines.writeLine(prout(), value);
  }

  public static TextWriter prout() {
    return Instance.current().stdout();
  }

  @Intrinsic(Intrinsic.Kind.WRITE_LINE)
  @RefalFunction("Print e = e")
  public static Expr print(Expr value) {
    prout(value);
    return value;
  }

  public static TextWriter print() {
    return prout();
  }

  @RefalFunction("Card = e")
  public static Expr card() {
    return Lines.read(Instance.current().stdin());
  }

  /** A misspelling that Refal-5λ accepts. */
  @RefalFunction("Proud e =")
  public static void proud(Expr value) {
    prout(value);
  }

  /** Another. */
  @RefalFunction("Trout e =")
  public static void trout(Expr value) {
    prout(value);
  }
}
