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

  /** The least path that goes into brackets within brackets. */
  private static final int TWO_LEVELS = 4;

  private Scans() {}

  /** Skips to a constant of one or two terms, for which identity decides equality. */
  public static int toTerms(Object store, int lo, int hi, Term first, @Nullable Term second) {
    return store instanceof Rope rope
        ? scanRope(rope, lo, hi, first, second, 0, true)
        : scan(store, lo, hi, first, second, 0);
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
    return scan(
        store, lo, hi, Stores.at(wanted, from), Equality.isUnique(second) ? second : null, 0);
  }

  /**
   * Skips to an entry of a table: brackets with a key at one end, or at one end of the brackets at
   * one end. Nothing is skipped for a spread.
   *
   * @param path a bit for each level, the outermost lowest, set for the right end; and then a 1
   */
  public static int toEntry(Object store, int lo, int hi, Term key, int path) {
    return hi - lo <= SHORT_TABLE || key instanceof Spread
        ? lo
        : scan(store, lo, hi, key, null, path);
  }

  /** The same for a key that is a range, of which it looks for the two outermost terms. */
  public static int toEntry(Object store, int lo, int hi, Object key, int from, int to, int path) {
    if (hi - lo <= SHORT_TABLE || from == to) {
      return lo;
    }
    boolean atRight = isRight(path < TWO_LEVELS ? path : path >> 1);
    Term first = Stores.at(key, atRight ? to - 1 : from);
    Term second = to - from > 1 ? Stores.at(key, atRight ? to - 2 : from + 1) : null;
    return scan(store, lo, hi, first, Equality.isUnique(second) ? second : null, path);
  }

  @OutOfLine
  private static int scan(
      Object store, int lo, int hi, Term first, @Nullable Term second, int path) {
    return store instanceof Rope rope
        ? scanRope(rope, lo, hi, first, second, path, false)
        : scanChunk(store, lo, hi, first, second, path);
  }

  @OutOfLine
  private static int scanRope(
      Rope rope, int lo, int hi, Term first, @Nullable Term second, int path, boolean constant) {
    int position = lo;
    while (position < hi) {
      // Most searches end in the part that was read last, which is at hand.
      Finger part = rope.partAtHand(position);
      int limit = Math.min(hi, part == null ? rope.end : part.end);
      if (part != null) {
        int shift = part.shift;
        position =
            scanChunk(part.chunk, position + shift, limit + shift, first, second, path) - shift;
      } else {
        int needle = constant ? Needles.bitOf(first, second) : 0;
        position = scanTree(rope.tree, position, limit, first, second, path, needle);
        if (position == limit
            && limit < hi
            && isPair(second, path)
            && Equality.ofTerms(first, rope.at(limit - 1))) {
          position--;
        }
      }
      if (position < limit) {
        return position;
      }
    }
    return hi;
  }

  private static boolean isPair(@Nullable Term second, int path) {
    return second != null && path == 0;
  }

  /** Unlike the other scans, it passes over a pair that would end beyond the range. */
  @OutOfLine
  private static int scanTree(
      Tree tree, int lo, int hi, Term first, @Nullable Term second, int path, int needle) {
    if (tree instanceof Tree.Leaf leaf) {
      int shift = leaf.offset;
      int found = scanChunk(leaf.chunk, lo + shift, hi + shift, first, second, path) - shift;
      return found == hi - 1 && isPair(second, path) ? hi : found;
    }
    Tree.Node node = (Tree.Node) tree;
    if ((node.lacks & needle) != 0) {
      return hi;
    }
    int split = node.left.length;
    int found = split;
    if (lo < split) {
      found = scanTree(node.left, lo, Math.min(hi, split), first, second, path, needle);
      if (found < split || hi <= split) {
        return found;
      }
      if (isPair(second, path)
          && node.right.firstTerm() == second
          && Equality.ofTerms(first, node.left.lastTerm())) {
        return split - 1;
      }
    }
    found += scanTree(node.right, Math.max(lo - split, 0), hi - split, first, second, path, needle);
    if (needle != 0 && lo == 0 && found == node.length) {
      node.lacks |= needle;
    }
    return found;
  }

  private static int scanChunk(
      Object chunk, int lo, int hi, Term first, @Nullable Term second, int path) {
    if (chunk instanceof Packed packed) {
      return path == 0 ? packed.skipTo(lo, hi, first, second) : hi;
    }
    Term[] array = (Term[]) chunk;
    return Equality.isUnique(first)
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
    } else if (path < TWO_LEVELS) {
      while (i < hi && !hasKey(array[i], path, first, second)) {
        i++;
      }
    } else {
      while (i < hi && !hasKey(end(array[i], path), path >> 1, first, second)) {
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
      key = path < TWO_LEVELS ? key : end(key, path >> 1);
      if (key != null && Equality.ofTerms(wanted, key)) {
        break;
      }
    }
    return i;
  }

  private static boolean hasKey(@Nullable Term term, int path, Term first, @Nullable Term second) {
    return term instanceof Expr entry
        && end(entry, path) == first
        && (second == null
            || (entry.length() > 1 && (isRight(path) ? entry.right(1) : entry.left(1)) == second));
  }

  private static @Nullable Term end(@Nullable Term term, int path) {
    if (term instanceof Expr brackets && !brackets.isEmpty()) {
      return isRight(path) ? brackets.right(0) : brackets.left(0);
    }
    return null;
  }

  private static boolean isRight(int path) {
    return (path & 1) != 0;
  }
}
