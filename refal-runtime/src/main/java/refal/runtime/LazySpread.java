package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A spread whose content packs to it again, and is spelled only when it is read. A long number that
 * is kept in brackets, alone or beside a tag, is then never cut into macrodigits and joined again.
 */
@Internal
public abstract class LazySpread extends Spread {
  /** Immutable, so threads may race on this field. */
  private @Nullable Expr content;

  /** Keeps a number of the subclass's own in {@link #lo}, which costs no memory. */
  protected LazySpread(int lo) {
    super(lo);
  }

  /** How many terms there are; more than one. */
  protected abstract int length();

  protected abstract Term termAt(int index);

  /** Writes the terms into an array, from an index on. */
  final void spell(Term[] target, int at) {
    for (int i = length() - 1; i >= 0; i--) {
      target[at + i] = termAt(i);
    }
  }

  /** All but the first term as a value of the format {@code n}, if that takes no spelling. */
  protected abstract @Nullable Term rest();

  /** The terms with another before them, if that takes no spelling. */
  protected abstract @Nullable LazySpread after(Term first);

  protected abstract boolean hasTermsOf(LazySpread other);

  /** For a short one that will be read often. */
  public final void spellNow() {
    Term[] terms = new Term[length()];
    spell(terms, 0);
    content = new SpreadContent(this, terms, terms.length);
  }

  @Override
  public final Expr content() {
    Expr known = content;
    if (known == null) {
      known = new SpreadContent(this, null, length());
      content = known;
    }
    return known;
  }
}
