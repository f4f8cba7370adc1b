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

  /** Stands for a key that tells nothing. */
  private static final Term ANY_KEY = Expr.EMPTY;

  private Scans() {}

  /** Skips to two terms for which identity decides equality. */
  public static int toTerms(Object store, int lo, int hi, Term first, Term second) {
    return scan(store, lo, hi, first, second, 0);
  }

  /** Skips to one term of any kind, though it skips nothing unless identity decides equality. */
  public static int toTerm(Object store, int lo, int hi, Term wanted) {
    return isUnique(wanted) ? scan(store, lo, hi, wanted, null, 0) : lo;
  }

  /**
   * Skips to an entry of a table: brackets with a key at one end, or at one end of the brackets at
   * one end.
   *
   * @param path a bit for each level, the outermost lowest, set for the right end; and then a 1
   */
  public static int toEntry(Object store, int lo, int hi, Term key, int path) {
    return hi - lo > SHORT_TABLE && isUnique(key) ? scan(store, lo, hi, key, null, path) : lo;
  }

  /** The first term of a range, as a key for {@link #toEntry}. */
  public static Term firstKey(Object store, int lo, int hi) {
    return lo < hi ? Stores.at(store, lo) : ANY_KEY;
  }

  public static Term lastKey(Object store, int lo, int hi) {
    return lo < hi ? Stores.at(store, hi - 1) : ANY_KEY;
  }

  private static boolean isUnique(Term term) {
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

  private static @Nullable Term end(@Nullable Term term, int path) {
    if (term instanceof Expr brackets && !brackets.isEmpty()) {
      return (path & 1) == 0 ? brackets.left(0) : brackets.right(0);
    }
    return null;
  }
}
