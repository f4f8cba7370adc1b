package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Skips, as {@link Scans} does, to brackets with a tag, or to two such neighbours. A tag is the
 * word or character that brackets start with, or {@link Expr#EMPTY} for empty ones.
 */
@Internal
@SuppressWarnings("ReferenceEquality")
public final class TagScans {
  private TagScans() {}

  @OutOfLine
  public static int toTags(Term base, int from, int to, Term first, @Nullable Term second) {
    Term[] entries = base.array;
    return entries != null
        ? inArray(entries, base.lo + from, base.lo + to, first, second) - base.lo
        : inLong(base, from, to, first, second);
  }

  @OutOfLine
  private static int inLong(Term base, int from, int to, Term first, @Nullable Term second) {
    if (!(Ranges.store(base) instanceof Rope rope)) {
      return Ranges.store(base) instanceof Packed ? to : from;
    }
    for (int lo = base.lo + from, hi = base.lo + to; lo < hi; ) {
      Finger part = rope.partAt(lo);
      int shift = part.shift;
      int limit = Math.min(hi, part.end);
      lo =
          part.chunk instanceof Term[] entries
              ? inArray(entries, lo + shift, limit + shift, first, second) - shift
              : limit;
      if (lo < limit) {
        return lo - base.lo;
      }
    }
    return to;
  }

  /** A pair may start at the last position. */
  @OutOfLine
  static int inArray(Term[] entries, int lo, int hi, Term first, @Nullable Term second) {
    for (int i = lo; i < hi; i++) {
      if (mayHave(entries[i], first)
          && (second == null || i + 1 == hi || mayHave(entries[i + 1], second))) {
        return i;
      }
    }
    return hi;
  }

  private static boolean mayHave(Term entry, Term tag) {
    Term[] terms = entry.array;
    return tag.size == 0
        ? entry.size == 0
        : entry.size > 0 && (terms == null || terms[entry.lo] == tag);
  }
}
