package refal.runtime;

/**
 * Lets an expression that is nearly always one term travel as that term. Such a value, written
 * {@code n} in a format, is the term itself, or a {@code Spread} if its length is not one. A {@code
 * Spread} is never an element of an expression.
 *
 * <p>A library may keep the value in a form of its own, and build the terms only when asked.
 */
@Internal
public abstract class Spread extends Compound {
  protected Spread() {}

  /** The terms, whose number is not one. */
  public abstract Expr content();

  public static Term pack(Expr value) {
    return value.length() == 1 ? value.at(0) : new Plain(value);
  }

  public static Expr unpack(Term value) {
    return value instanceof Spread spread ? spread.content() : Expr.of(value);
  }

  private static final class Plain extends Spread {
    private final Expr content;

    Plain(Expr content) {
      this.content = content;
    }

    @Override
    public Expr content() {
      return content;
    }
  }
}
