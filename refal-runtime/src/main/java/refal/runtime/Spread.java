package refal.runtime;

/**
 * Lets an expression that is nearly always one term travel as that term. Such a value, written
 * {@code n} in a format, is the term itself, or a {@code Spread} if its length is not one. A {@code
 * Spread} is never an element of an expression.
 */
@Internal
public final class Spread extends Compound {
  public final Expr content;

  private Spread(Expr content) {
    this.content = content;
  }

  public static Term pack(Expr value) {
    return value.length() == 1 ? value.at(0) : new Spread(value);
  }

  public static Expr unpack(Term value) {
    return value instanceof Spread spread ? spread.content : Expr.of(value);
  }
}
