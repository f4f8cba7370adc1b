package refal.runtime;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An expression: an immutable sequence of terms. As a term of another expression, it stands for
 * itself in brackets.
 *
 * <p>The length is known, adding or removing a term at either end takes amortised constant time,
 * and concatenating, slicing and indexing take logarithmic time.
 */
public sealed class Expr extends Compound implements Iterable<Term>
    permits LongExpr, Spread.Constant, SpreadContent, Stacks.Scratch {
  public static final Expr EMPTY = new Expr(new Term[0], 0, 0);

  Expr(Term @Nullable [] array, int lo, int size) {
    super(array, lo, size);
  }

  /** Where the terms are: see {@link Stores}. */
  Object store() {
    return Objects.requireNonNull(array);
  }

  public static Expr of(Term term) {
    return new Expr(new Term[] {Objects.requireNonNull(term)}, 0, 1);
  }

  /** The expression of one term: the given one in brackets. */
  public static Expr of(Expr content) {
    return of((Term) content);
  }

  public static Expr of(Term first, Term second) {
    return new Expr(
        new Term[] {Objects.requireNonNull(first), Objects.requireNonNull(second)}, 0, 2);
  }

  public static Expr of(Term... terms) {
    return of(Arrays.asList(terms));
  }

  public static Expr of(Iterable<? extends Term> terms) {
    ExprBuilder builder = new ExprBuilder();
    for (Term term : terms) {
      builder.add(term);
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

  /** The same for an array of any length. */
  @Internal
  public static Expr takeOver(Term[] terms) {
    return terms.length <= Chunks.LONGEST_ARRAY ? wrap(terms) : of(terms);
  }

  /** The terms between two indexes of an array. */
  @Internal
  public static Expr copyOf(Term[] terms, int from, int to) {
    if (to - from >= Chunks.SHORTEST_PACKED) {
      return of(Arrays.asList(terms).subList(from, to));
    }
    return from == to ? EMPTY : wrap(Chunks.spaced(0, terms, from, to - from, 0));
  }

  public int length() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public Term at(int index) {
    return Ranges.next(this, Objects.checkIndex(index, size));
  }

  /** The term after {@code skipped} others, which the caller knows to exist. */
  @Internal
  public Term left(int skipped) {
    return Ranges.next(this, skipped);
  }

  /** The same, counted from the right end. */
  @Internal
  public Term right(int skipped) {
    return Ranges.next(this, size - 1 - skipped);
  }

  /** The terms from index {@code from} up to, but without, index {@code to}. */
  public Expr slice(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    return Ranges.slice(this, from, to);
  }

  /** What is left without some terms at each end, which the caller knows to exist. */
  @Internal
  public Expr trim(int left, int right) {
    return Ranges.slice(this, left, size - right);
  }

  public Expr append(Term last) {
    return Joins.append(this, 0, size, last);
  }

  public Expr prepend(Term first) {
    return Joins.prepend(first, this, 0, size);
  }

  public Expr concat(Expr right) {
    return Joins.concat(this, 0, size, right, 0, right.size);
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
