package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Builds the common shapes of a result in one step, from ranges (see {@link Ranges}) and terms. A
 * term may be any value of the format {@code n}. {@link Parts} builds the other shapes.
 *
 * <p>These methods see to short results in arrays, and leave all else to {@link LongJoins}. Nearly
 * every program needs them at once, so they are kept quick for the JIT to compile.
 */
@Internal
@SuppressWarnings("ReferenceEquality")
public final class Joins {
  /** A result up to this long is copied into an array that fits it exactly. */
  static final int FEW = 16;

  private Joins() {}

  @OutOfLine
  public static Expr of(Term first, Term second) {
    Term[] terms = {first, second};
    return first.size == Kinds.SPREAD || second.size == Kinds.SPREAD
        ? Parts.ofSpreads(terms)
        : new Expr(terms, 0, 2);
  }

  @OutOfLine
  public static Expr of(Term first, Term second, Term third) {
    Term[] terms = {first, second, third};
    return first.size == Kinds.SPREAD || second.size == Kinds.SPREAD || third.size == Kinds.SPREAD
        ? Parts.ofSpreads(terms)
        : new Expr(terms, 0, 3);
  }

  @OutOfLine
  public static Expr append(Term base, int from, int to, Term last) {
    Term[] array = base.array;
    int length = to - from;
    if (array == null || length >= FEW || last.size == Kinds.SPREAD) {
      return LongJoins.add(true, base, from, to, last);
    }
    int lo = base.lo + from;
    if (lo + length < array.length && Chunks.claim(array, lo + length, last)) {
      return Ranges.slice(base, from, to + 1);
    }
    Term[] terms = Chunks.spaced(0, array, lo, length, 1);
    terms[length] = last;
    return new Expr(terms, 0, terms.length);
  }

  @OutOfLine
  public static Expr prepend(Term first, Term base, int from, int to) {
    Term[] array = base.array;
    int length = to - from;
    if (array == null || length >= FEW || first.size == Kinds.SPREAD) {
      return LongJoins.add(false, base, from, to, first);
    }
    int lo = base.lo + from;
    if (lo > 0 && Chunks.claim(array, lo - 1, first)) {
      return Ranges.slice(base, from - 1, to);
    }
    Term[] terms = Chunks.spaced(1, array, lo, length, 0);
    terms[0] = first;
    return new Expr(terms, 0, terms.length);
  }

  /** A range with two terms before it, as in a record with a tag and a key. */
  @OutOfLine
  public static Expr prepend(Term first, Term second, Term base, int from, int to) {
    Term[] array = base.array;
    if (array == null
        || to - from >= FEW
        || first.size == Kinds.SPREAD
        || second.size == Kinds.SPREAD) {
      return LongJoins.surround(first, second, null, base, from, to, null, null);
    }
    Term[] terms = Chunks.spaced(2, array, base.lo + from, to - from, 0);
    terms[0] = first;
    terms[1] = second;
    return new Expr(terms, 0, terms.length);
  }

  /** A range with up to three terms before it and two after. Those that are missing come last. */
  @OutOfLine
  public static Expr surround(
      @Nullable Term first,
      @Nullable Term second,
      @Nullable Term third,
      Term base,
      int from,
      int to,
      @Nullable Term next,
      @Nullable Term last) {
    Term[] array = base.array;
    if (array == null
        || to - from >= FEW
        || (first != null && first.size == Kinds.SPREAD)
        || (second != null && second.size == Kinds.SPREAD)
        || (third != null && third.size == Kinds.SPREAD)
        || (next != null && next.size == Kinds.SPREAD)
        || (last != null && last.size == Kinds.SPREAD)) {
      return LongJoins.surround(first, second, third, base, from, to, next, last);
    }
    Term[] terms =
        Chunks.spaced(
            count(first, second, third), array, base.lo + from, to - from, count(next, last, null));
    putAround(terms, first, second, third, next, last);
    return new Expr(terms, 0, terms.length);
  }

  /** Those that are missing come last. */
  static int count(@Nullable Term first, @Nullable Term second, @Nullable Term third) {
    return first == null ? 0 : second == null ? 1 : third == null ? 2 : 3;
  }

  /** Fills the ends of an array as {@link #surround} does. */
  static void putAround(
      Term[] terms,
      @Nullable Term first,
      @Nullable Term second,
      @Nullable Term third,
      @Nullable Term next,
      @Nullable Term last) {
    if (first != null) {
      terms[0] = first;
    }
    if (second != null) {
      terms[1] = second;
    }
    if (third != null) {
      terms[2] = third;
    }
    if (next != null) {
      terms[terms.length - (last == null ? 1 : 2)] = next;
    }
    if (last != null) {
      terms[terms.length - 1] = last;
    }
  }

  @OutOfLine
  public static Expr concat(Term left, int leftFrom, int leftTo, Term right, int from, int to) {
    int leftLength = leftTo - leftFrom;
    int length = to - from;
    if (leftLength == 0 || length == 0) {
      return length == 0 ? Ranges.slice(left, leftFrom, leftTo) : Ranges.slice(right, from, to);
    }
    Term[] front = left.array;
    Term[] back = right.array;
    if (front == null || back == null || front == back || leftLength > FEW - length) {
      return LongJoins.concat(left, leftFrom, leftTo, right, from, to);
    }
    Term[] terms = Chunks.spaced(0, front, left.lo + leftFrom, leftLength, length);
    Chunks.copyTerms(back, right.lo + from, length, terms, leftLength);
    return new Expr(terms, 0, terms.length);
  }

  /** Two ranges with a term between them. */
  @OutOfLine
  public static Expr between(
      Term left, int leftFrom, int leftTo, Term term, Term right, int from, int to) {
    int leftLength = leftTo - leftFrom;
    int length = to - from;
    if (leftLength == 0 || length == 0) {
      return length == 0 ? append(left, leftFrom, leftTo, term) : prepend(term, right, from, to);
    }
    Term[] front = left.array;
    Term[] back = right.array;
    if (front == null
        || back == null
        || leftLength >= Room.SHORT - length
        || term.size == Kinds.SPREAD) {
      return LongJoins.between(left, leftFrom, leftTo, term, right, from, to);
    }
    Term[] terms = Chunks.spaced(0, front, left.lo + leftFrom, leftLength, 1 + length);
    terms[leftLength] = term;
    Chunks.copyTerms(back, right.lo + from, length, terms, leftLength + 1);
    return new Expr(terms, 0, terms.length);
  }

  /** A range with another term at one index, as the update of an entry in a table gives. */
  @OutOfLine
  public static Expr replace(Term base, int from, int at, Term term, int to) {
    Term[] array = base.array;
    int length = to - from;
    if (array == null || length > LongJoins.COPIED_EDIT || term.size == Kinds.SPREAD) {
      return splice(base, from, at, Spread.unpack(term), at + 1, to);
    }
    Term[] terms = Chunks.spaced(0, array, base.lo + from, length, 0);
    terms[at - from] = term;
    return new Expr(terms, 0, length);
  }

  /**
   * Joins two ranges of one base with a term after them or before them, as moving an entry does.
   */
  @OutOfLine
  public static Expr moveToEnd(
      Term base, int from, int cutFrom, int cutTo, int to, Term term, boolean after) {
    Term[] array = base.array;
    int front = cutFrom - from;
    int back = to - cutTo;
    if (array == null || front > LongJoins.COPIED_EDIT - back || term.size == Kinds.SPREAD) {
      Expr rest = splice(base, from, cutFrom, Expr.EMPTY, cutTo, to);
      return LongJoins.add(after, rest, 0, rest.size, term);
    }
    int start = after ? 0 : 1;
    Term[] terms = Chunks.spaced(start, array, base.lo + from, front, back + 1 - start);
    Chunks.copyTerms(array, base.lo + cutTo, back, terms, start + front);
    terms[after ? front + back : 0] = term;
    return new Expr(terms, 0, terms.length);
  }

  /** Joins two ranges of one base around something else, as an edit in the middle does. */
  @OutOfLine
  public static Expr splice(Term base, int from, int cutFrom, Expr middle, int cutTo, int to) {
    int front = cutFrom - from;
    long total = (long) front + middle.size + (to - cutTo);
    if (total > LongJoins.COPIED_EDIT) {
      return LongJoins.splice(base, from, cutFrom, middle, cutTo, to);
    }
    Term[] terms = Ranges.spaced(base, from, cutFrom, (int) total - front);
    Ranges.copy(middle, 0, middle.size, terms, front);
    Ranges.copy(base, cutTo, to, terms, front + middle.size);
    return new Expr(terms, 0, terms.length);
  }
}
