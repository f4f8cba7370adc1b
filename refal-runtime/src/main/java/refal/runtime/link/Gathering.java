package refal.runtime.link;

import refal.runtime.Expr;
import refal.runtime.Intrinsic;
import refal.runtime.RefalFunction;

/** Adds to what loops have gathered and hand on to one another. */
public final class Gathering {
  private Gathering() {}

  @Intrinsic(Intrinsic.Kind.EXTEND)
  @RefalFunction(value = "Extend (e) e = e", pure = true)
  public static Expr extend(Expr gathered, Expr added) {
    return gathered.concat(added);
  }
}
