package refal.runtime.lib.plus;

import refal.runtime.Expr;
import refal.runtime.RefalFunction;
import refal.runtime.Term;

/** {@code Box}. */
public final class BoxModule {
  private BoxModule() {}

  @RefalFunction("Box e = s")
  public static Term box(Expr content) {
    return new BoxObject(content);
  }

  @RefalFunction("Get s = e")
  public static Expr get(Term box) {
    return BoxObject.of(box, "Get").content;
  }

  @RefalFunction("Store s e =")
  public static void store(Term box, Expr content) {
    BoxObject.of(box, "Store").content = content;
  }
}
