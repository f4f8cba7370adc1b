package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Lets an open variable skip, in one tight loop, the positions of a range at which the rest of its
 * pattern cannot start. Each method gives the next position that may do, or {@code hi}.
 */
@Internal
@SuppressWarnings("ReferenceEquality")
public final class Scans {
  /** A shorter table is quicker searched by the pattern itself. */
  private static final int SHORT_TABLE = 2;

  private Scans() {}

  /** Skips to two terms for which identity decides equality. */
  public static int toTerms(Object store, int lo, int hi, Term first, Term second) {
    return scan(store, lo, hi, first, second, 0);
  }

  /** Skips to a term. Nothing is skipped for a spread. */
  public static int toTerm(Object store, int lo, int hi, Term wanted) {
    return wanted instanceof Spread ? lo : scan(store, lo, hi, wanted, null, 0);
  }

  /** Skips to the start of another range. */
  public static int toRange(Object store, int lo, int hi, Object wanted, int from, int to) {
    if (from == to) {
      return lo;
    }
    Term second = to - from > 1 ? Stores.at(wanted, from + 1) : null;
    return scan(store, lo, hi, Stores.at(wanted, from), isUnique(second) ? second : null, 0);
  }

  /**
   * Skips to an entry of a table: brackets with a key at one end, or at one end of the brackets at
   * one end. Nothing is skipped for a null key or a spread.
   *
   * @param path a bit for each level, the outermost lowest, set for the right end; and then a 1
   */
  public static int toEntry(Object store, int lo, int hi, @Nullable Term key, int path) {
    return hi - lo <= SHORT_TABLE || key == null || key instanceof Spread
        ? lo
        : scan(store, lo, hi, key, null, path);
  }

  /** The first term of a range, as a key for {@link #toEntry}. */
  public static @Nullable Term firstKey(Object store, int lo, int hi) {
    return lo < hi ? Stores.at(store, lo) : null;
  }

  public static @Nullable Term lastKey(Object store, int lo, int hi) {
    return lo < hi ? Stores.at(store, hi - 1) : null;
  }

  private static boolean isUnique(@Nullable Term term) {
    return term instanceof Interned symbol && symbol.isUnique();
  }

  @OutOfLine
  private static int scan(
      Object store, int lo, int hi, Term first, @Nullable Term second, int path) {
    if (!(store instanceof Rope rope)) {
      return scanChunk(store, lo, hi, first, second, path);
    }
    int position = lo;
    while (position < hi) {
      Finger part = rope.partAt(position);
      int limit = Math.min(hi, part.end);
      position =
          scanChunk(part.chunk, position + part.shift, limit + part.shift, first, second, path)
              - part.shift;
      if (position < limit) {
        return position;
      }
    }
    return hi;
  }

  private static int scanChunk(
      Object chunk, int lo, int hi, Term first, @Nullable Term second, int path) {
    if (chunk instanceof Packed packed) {
      return path == 0 ? packed.skipTo(lo, hi, first, second) : hi;
    }
    Term[] array = (Term[]) chunk;
    return isUnique(first)
        ? byIdentity(array, lo, hi, first, second, path)
        : byValue(array, lo, hi, first, path);
  }

  private static int byIdentity(
      Term[] array, int lo, int hi, Term first, @Nullable Term second, int path) {
    int i = lo;
    if (path == 0) {
      while (i < hi
          && !(array[i] == first && (second == null || i + 1 == hi || array[i + 1] == second))) {
        i++;
      }
    } else if (path < 4) {
      while (i < hi && end(array[i], path) != first) {
        i++;
      }
    } else {
      while (i < hi && end(end(array[i], path), path >> 1) != first) {
        i++;
      }
    }
    return i;
  }

  @OutOfLine
  private static int byValue(Term[] array, int lo, int hi, Term wanted, int path) {
    int i = lo;
    if (wanted instanceof Int number && path == 0) {
      while (i < hi && !Equality.isNumber(array[i], number.value())) {
        i++;
      }
      return i;
    }
    for (; i < hi; i++) {
      Term key = path == 0 ? array[i] : end(array[i], path);
      key = path < 4 ? key : end(key, path >> 1);
      if (key != null && Equality.ofTerms(wanted, key)) {
        break;
      }
    }
    return i;
  }

  private static @Nullable Term end(@Nullable Term term, int path) {
    if (term instanceof Expr brackets && !brackets.isEmpty()) {
      return (path & 1) == 0 ? brackets.left(0) : brackets.right(0);
    }
    return null;
  }
}
