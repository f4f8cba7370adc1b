package refal.runtime.lib.plus;

import java.math.BigInteger;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Int;
import refal.runtime.RefalFunction;
import refal.runtime.Term;

/** The part of {@code List2} that is in Java. The compiler makes the functions that call others. */
public final class List2Module {
  private List2Module() {}

  /** The numbers from the first up or down to the second, without that. */
  @RefalFunction(value = "Ints s s = e", pure = true)
  public static Expr ints(Term from, Term to) {
    BigInteger next = Numbers.big(from, "Ints");
    BigInteger distance = Numbers.big(to, "Ints").subtract(next);
    if (distance.abs().compareTo(BigInteger.valueOf(Indexes.LONGEST)) > 0) {
      throw Errors.tooLarge("Ints", from, to);
    }
    BigInteger step = BigInteger.valueOf(distance.signum());
    ExprBuilder numbers = new ExprBuilder();
    for (int left = distance.abs().intValue(); left > 0; left--) {
      numbers.add(Int.of(next));
      next = next.add(step);
    }
    return numbers.build();
  }
}
