package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Lets an open variable skip, in one tight loop, the terms of a range at which the rest of its
 * pattern cannot start. Each method gives the next index that may do, or {@code to}.
 */
@Internal
@SuppressWarnings("ReferenceEquality")
public final class Scans {
  private Scans() {}

  /** Skips to a constant of one or two terms, for which identity decides equality. */
  @OutOfLine
  public static int toTerms(Term base, int from, int to, Term first, @Nullable Term second) {
    Term[] array = base.array;
    return array != null
        ? toUnique(array, base.lo + from, base.lo + to, first, second) - base.lo
        : inLong(base, from, to, first, second, true);
  }

  /** Skips to a term, or to the start of a spread. */
  @OutOfLine
  public static int toTerm(Term base, int from, int to, Term wanted) {
    if (wanted.size != Kinds.SPREAD) {
      return scan(base, from, to, wanted, null);
    }
    Expr terms = Spread.unpack(wanted);
    return toRange(base, from, to, terms, 0, terms.size);
  }

  /** Skips to the start of another range. */
  @OutOfLine
  public static int toRange(Term base, int from, int to, Term wanted, int lo, int hi) {
    if (lo == hi) {
      return from;
    }
    Term second = hi - lo > 1 ? Ranges.at(wanted, lo + 1) : null;
    second = second != null && Equality.isUnique(second) ? second : null;
    return scan(base, from, to, Ranges.at(wanted, lo), second);
  }

  private static int scan(Term base, int from, int to, Term first, @Nullable Term second) {
    Term[] array = base.array;
    if (first.size >= 0 && to - from >= TableScans.LONG_TABLE) {
      return TableScans.toRange(base, from, to, first, 0, first.size, TableScans.WHOLE_ENTRY);
    }
    return array != null
        ? inArray(array, base.lo + from, base.lo + to, first, second) - base.lo
        : inLong(base, from, to, first, second, false);
  }

  @OutOfLine
  private static int inLong(
      Term base, int from, int to, Term first, @Nullable Term second, boolean constant) {
    Object store = Ranges.store(base);
    int lo = base.lo + from;
    int hi = base.lo + to;
    return (store instanceof Rope rope
            ? RopeSearch.in(rope, lo, hi, first, second, constant)
            : inChunk(store, lo, hi, first, second))
        - base.lo;
  }

  /** The first position that may do, or {@code hi}. A pair may start at the last one. */
  static int inChunk(Object chunk, int lo, int hi, Term first, @Nullable Term second) {
    return chunk instanceof Term[] array
        ? inArray(array, lo, hi, first, second)
        : ((Packed) chunk).skipTo(lo, hi, first, second);
  }

  @OutOfLine
  private static int toUnique(Term[] array, int lo, int hi, Term first, @Nullable Term second) {
    int i = lo;
    while (i < hi
        && !(array[i] == first && (second == null || i + 1 == hi || array[i + 1] == second))) {
      i++;
    }
    return i;
  }

  @OutOfLine
  private static int toEqual(Term[] array, int lo, int hi, Term wanted) {
    Term tellTale = Equality.tellTale(wanted);
    for (int i = lo; i < hi; i++) {
      Term term = array[i];
      if (term.size == wanted.size
          && Equality.mayEqual(term, tellTale)
          && (term == wanted || Equality.ofAlike(wanted, term))) {
        return i;
      }
    }
    return hi;
  }

  private static int inArray(Term[] array, int lo, int hi, Term first, @Nullable Term second) {
    return first.size <= Kinds.CHAR || Equality.isUnique(first)
        ? toUnique(array, lo, hi, first, second)
        : toEqual(array, lo, hi, first);
  }
}
