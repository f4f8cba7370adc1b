package refal.runtime.lib.refal5;

import refal.runtime.Expr;
import refal.runtime.Intrinsic;
import refal.runtime.RefalFunction;
import refal.runtime.Term;
import refal.runtime.io.TextWriter;

/** What programs in Basic Refal import from their run-time library. */
public final class BasicRefal {
  private BasicRefal() {}

  @Intrinsic(Intrinsic.Kind.WRITE_LINE)
  @RefalFunction("WriteLine e =")
  public static void writeLine(Expr value) {
    Terminal.prout(value);
  }

  public static TextWriter writeLine() {
    return Terminal.prout();
  }

  @RefalFunction("ReadLine = e")
  public static Expr readLine() {
    return Terminal.card();
  }

  @RefalFunction(value = "StrFromNumber n = e", pure = true)
  public static Expr strFromNumber(Term number) {
    return Decimal.symb(number);
  }
}
