package refal.runtime;

/**
 * An element of an expression: a symbol, or an {@link Expr}, which stands for itself in brackets.
 */
public abstract class Term {
  Term() {}

  /** Whether this is a symbol rather than a term in brackets. */
  public final boolean isSymbol() {
    return !(this instanceof Compound);
  }
}
