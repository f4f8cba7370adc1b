package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Makes the brackets of a long chain, such as {@code (A (B (C ...)))}, from the inside out.
 * Neighbours share an array, so a link is one object rather than two, and the collector need not
 * follow them one by one.
 *
 * <p>Each link in an array holds the one before it. So all that a link keeps alive beyond its own
 * content is the other terms of a few outer links.
 */
@Internal
@SuppressWarnings("ReferenceEquality")
public final class Chain {
  /** The most terms in a link. */
  public static final int WIDEST = 4;

  private static final int SLOTS = 64;

  /** A shorter chain, such as a branch of a tree, would leave most of its array empty. */
  private static final int SHORTEST = 16;

  private Term[] slots = new Term[0];
  private int used;
  private @Nullable Term latest;
  private int length;

  /** The expression of two or more values of the format {@code n}. Missing ones come last. */
  public Expr link(Term first, Term second, @Nullable Term third, @Nullable Term last) {
    Term inner = latest;
    boolean goesOn =
        inner != null && (second == inner || first == inner || third == inner || last == inner);
    boolean hasSpread = isSpread(first) || isSpread(second) || isSpread(third) || isSpread(last);
    length = goesOn && !hasSpread ? Math.min(length + 1, SHORTEST) : 0;
    int width = third == null ? 2 : last == null ? 3 : WIDEST;
    if (length < SHORTEST || slots.length - used < width) {
      slots = new Term[length < SHORTEST ? width : SLOTS];
      used = 0;
    }
    Term[] terms = slots;
    int at = used;
    used += width;
    terms[at] = first;
    terms[at + 1] = second;
    if (third != null) {
      terms[at + 2] = third;
    }
    if (last != null) {
      terms[at + 3] = last;
    }
    Expr link = hasSpread ? Parts.ofSpreads(terms) : new Expr(terms, at, width);
    latest = link;
    return link;
  }

  private static boolean isSpread(@Nullable Term value) {
    return value != null && value.size == Kinds.SPREAD;
  }
}
