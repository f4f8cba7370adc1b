package refal.runtime;

/**
 * Skips, as {@link Scans} does, to an entry of a table: brackets that hold a key, either themselves
 * or in the brackets that are one of their terms.
 */
@Internal
@SuppressWarnings("ReferenceEquality")
public final class TableScans {
  /** For a part of a place that does not apply, or is not known. */
  public static final int NONE = Byte.MAX_VALUE;

  /** The {@link #place} of an entry's own first term. */
  public static final int FIRST_TERM = NONE | NONE << 16;

  /** That of all its terms. */
  public static final int WHOLE_ENTRY = NONE;

  /** Marks the place of a key that is two terms with no base: the last, and the one before it. */
  static final int PAIR = 1 << 24;

  /** A flat table of so many entries may earn {@link KeyHashes}. */
  static final int LONG_TABLE = 64;

  private TableScans() {}

  /**
   * Where in an entry its key is. All three are bytes.
   *
   * @param inner the index of the brackets that hold it, negative if counted from the right
   * @param before how many terms stand before it
   * @param after how many stand after it; one of the two is known
   */
  public static int place(int inner, int before, int after) {
    return (inner & 0xFF) | before << 8 | after << 16;
  }

  static int inner(int place) {
    return (byte) place;
  }

  static int before(int place) {
    return place >> 8 & 0xFF;
  }

  static int after(int place) {
    return (byte) (place >> 16);
  }

  /** For a key of one term, or a spread. */
  @OutOfLine
  public static int toTerm(Term base, int from, int to, Term key, int place) {
    Term[] entries = base.array;
    if (to - from <= 1) {
      return from;
    } else if (key.size == Kinds.SPREAD) {
      Expr terms = Spread.unpack(key);
      return toRange(base, from, to, terms, 0, terms.size, place);
    } else if (entries == null || to - from >= LONG_TABLE) {
      return inLong(base, from, to, key, key, 0, 1, place);
    }
    int lo = base.lo;
    return place == FIRST_TERM && Equality.isUnique(key)
        ? TagScans.inArray(entries, lo + from, lo + to, key, null) - lo
        : inArray(entries, lo + from, lo + to, key, key, 0, 1, place) - lo;
  }

  /** For a key of two terms, such as a state and a symbol, or a row and a column. */
  @OutOfLine
  public static int toPair(Term base, int from, int to, Term first, Term last, int place) {
    Term[] entries = base.array;
    if (to - from <= 1) {
      return from;
    }
    return entries == null || to - from >= LONG_TABLE
        ? inLong(base, from, to, last, first, 0, 2, place | PAIR)
        : inArray(entries, base.lo + from, base.lo + to, last, first, 0, 2, place | PAIR) - base.lo;
  }

  @OutOfLine
  public static int toRange(Term base, int from, int to, Term key, int lo, int hi, int place) {
    Term[] entries = base.array;
    if (to - from <= 1) {
      return from;
    } else if (key.array == null && hi - lo <= Room.SHORT) {
      // The key is compared many times, and an array is the quickest to read.
      Term[] terms = Stores.terms(Ranges.store(key), key.lo + lo, key.lo + hi);
      return toRange(base, from, to, Expr.wrap(terms), 0, terms.length, place);
    }
    Term last = lo == hi ? key : Ranges.at(key, hi - 1);
    return entries == null || to - from >= LONG_TABLE
        ? inLong(base, from, to, last, key, lo, hi - lo, place)
        : inArray(entries, base.lo + from, base.lo + to, last, key, lo, hi - lo, place) - base.lo;
  }

  @OutOfLine
  private static int inLong(
      Term base, int from, int to, Term last, Term key, int keyFrom, int length, int place) {
    Object store = Ranges.store(base);
    int lo = base.lo + from;
    int hi = base.lo + to;
    if (store instanceof Term[] entries) {
      // Most searches end soon. A loop's stack is written over, so its hashes would go stale.
      int near = base instanceof Stacks.Scratch ? hi : Math.min(hi, lo + RecentTables.OUTGROWN);
      int found = inArray(entries, lo, near, last, key, keyFrom, length, place);
      if (found < near || near == hi) {
        return found - base.lo;
      }
      Tree.Leaf leaf = RecentTables.leafFor(entries, lo, hi);
      return TableSearch.from(leaf, near, hi, last, key, keyFrom, length, place) - base.lo;
    }
    return store instanceof Rope rope
        ? TableSearch.in(rope, lo, hi, last, key, keyFrom, length, place) - base.lo
        : to;
  }

  /** Keys mostly share their start, so the length and the last terms tell them apart best. */
  @OutOfLine
  static int inArray(
      Term[] entries, int lo, int hi, Term last, Term key, int keyFrom, int length, int place) {
    int inner = inner(place);
    int before = before(place);
    int after = after(place);
    int least = length + (before == NONE ? 0 : before) + (after == NONE ? 0 : after);
    int most = before == NONE || after == NONE ? Integer.MAX_VALUE : least;
    boolean isUnique = length > 0 && Equality.isUnique(last);
    Term tellTale = Equality.tellTale(last);
    boolean isPair = (place & PAIR) != 0;
    Term previous = isPair ? key : length > 1 ? Ranges.at(key, keyFrom + length - 2) : null;
    previous = previous != null && Equality.isUnique(previous) ? previous : null;
    for (int i = lo; i < hi; i++) {
      Term holder = entries[i];
      if (inner != NONE) {
        int index = inner < 0 ? holder.size + inner : inner;
        if (index < 0 || index >= holder.size) {
          continue;
        }
        Term[] terms = holder.array;
        holder = terms != null ? terms[holder.lo + index] : Ranges.at(holder, index);
      }
      int size = holder.size;
      if (size >= least && size <= most) {
        int end = before == NONE ? size - after : before + length;
        Term[] terms = holder.array;
        if (length == 0 || (terms == null && mayEndWith(holder, end, last))) {
          return i;
        } else if (terms == null) {
          continue;
        }
        Term found = terms[holder.lo + end - 1];
        if ((found == last
                || (!isUnique
                    && found.size == last.size
                    && Equality.mayEqual(found, tellTale)
                    && Equality.ofAlike(last, found)))
            && (previous == null || terms[holder.lo + end - 2] == previous)
            && (length == 1
                || (isPair
                    ? Equality.ofTerms(terms[holder.lo + end - 2], key)
                    : Equality.ofRanges(
                        holder, end - length, key, keyFrom, keyFrom + length - 1)))) {
          return i;
        }
      }
    }
    return hi;
  }

  /** For long brackets and long numbers, each of which would otherwise start the search anew. */
  @OutOfLine
  private static boolean mayEndWith(Term holder, int end, Term last) {
    return Equality.ofTerms(Ranges.at(holder, end - 1), last);
  }
}
