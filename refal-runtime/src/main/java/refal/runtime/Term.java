package refal.runtime;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;

/**
 * An element of an expression: a symbol, or an {@link Expr}, which stands for itself in brackets.
 *
 * <p>Terms of any depth can be serialised, unless they hold a function or an object of a program.
 */
public abstract class Term implements Serializable {
  private static final long serialVersionUID = 1;

  Term() {}

  /** Whether this is a symbol rather than a term in brackets. */
  public final boolean isSymbol() {
    return !(this instanceof Compound);
  }

  @Internal
  protected final Object writeReplace() {
    return new SerialForm(this);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a Refal term is read only from its serial form");
  }
}
