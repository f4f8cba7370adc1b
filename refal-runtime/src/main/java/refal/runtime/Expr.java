package refal.runtime;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;

/**
 * An expression: an immutable sequence of terms. As a term of another expression, it stands for
 * itself in brackets.
 *
 * <p>The length is known, adding or removing a term at either end takes amortised constant time,
 * and concatenating, slicing and indexing take logarithmic time.
 */
public final class Expr extends Compound implements Iterable<Term> {
  public static final Expr EMPTY = new Expr(new Term[0], 0, 0);

  /** Where the terms are: see {@link Stores}. */
  @Internal public final Object store;

  /** The position of the first term in the store. */
  @Internal public final int lo;

  /** The position after the last term. */
  @Internal public final int hi;

  Expr(Object store, int lo, int hi) {
    this.store = store;
    this.lo = lo;
    this.hi = hi;
  }

  public static Expr of(Term term) {
    return new Expr(new Term[] {term}, 0, 1);
  }

  /** The expression of one term: the given one in brackets. */
  public static Expr of(Expr content) {
    return of((Term) content);
  }

  public static Expr of(Term first, Term second) {
    return new Expr(new Term[] {first, second}, 0, 2);
  }

  public static Expr of(Term... terms) {
    return of(Arrays.asList(terms));
  }

  public static Expr of(Iterable<? extends Term> terms) {
    ExprBuilder builder = new ExprBuilder();
    for (Term term : terms) {
      builder.add(Objects.requireNonNull(term));
    }
    return builder.build();
  }

  /** The characters of a text. */
  public static Expr chars(CharSequence text) {
    int length = text.length();
    if (length >= Chunks.SHORTEST_PACKED || Character.codePointCount(text, 0, length) < length) {
      return new ExprBuilder().addChars(text).build();
    }
    Term[] terms = new Term[length];
    for (int i = 0; i < length; i++) {
      terms[i] = Char.of(text.charAt(i));
    }
    return wrap(terms);
  }

  /** Takes over a short array that has no nulls. */
  @Internal
  public static Expr wrap(Term[] terms) {
    return new Expr(terms, 0, terms.length);
  }

  public int length() {
    return hi - lo;
  }

  public boolean isEmpty() {
    return hi == lo;
  }

  public Term at(int index) {
    return left(Objects.checkIndex(index, hi - lo));
  }

  /** The term after {@code skipped} others, which the caller knows to exist. */
  @Internal
  public Term left(int skipped) {
    return store instanceof Term[] array
        ? array[lo + skipped]
        : Stores.atInLong(store, lo + skipped);
  }

  /** The same, counted from the right end. */
  @Internal
  public Term right(int skipped) {
    return store instanceof Term[] array
        ? array[hi - 1 - skipped]
        : Stores.atInLong(store, hi - 1 - skipped);
  }

  /** The terms from index {@code from} up to, but without, index {@code to}. */
  public Expr slice(int from, int to) {
    Objects.checkFromToIndex(from, to, hi - lo);
    return to - from == hi - lo ? this : Stores.slice(store, lo + from, lo + to);
  }

  /** What is left without some terms at each end, which the caller knows to exist. */
  @Internal
  public Expr trim(int left, int right) {
    return Stores.slice(store, lo + left, hi - right);
  }

  public Expr append(Term last) {
    return Joins.append(store, lo, hi, last);
  }

  public Expr prepend(Term first) {
    return Joins.prepend(store, lo, hi, first);
  }

  public Expr concat(Expr right) {
    return Joins.concat(store, lo, hi, right.store, right.lo, right.hi);
  }

  @Override
  public Iterator<Term> iterator() {
    return new Cursor(this);
  }

  /** The terms as a Refal Plus program would spell them. */
  @Override
  public String toString() {
    return Spelling.of(this);
  }
}
