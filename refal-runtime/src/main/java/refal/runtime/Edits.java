package refal.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Changes the middle of a range that a loop passes on, such as a table whose entries it updates. A
 * short one is written over while only that loop has seen it: see {@link Stacks}. So are the leaves
 * of a long one: see {@link Draft}. Each method puts terms in place of those between two indexes,
 * and gives a base in which the range starts as before.
 */
@Internal
public final class Edits {
  /** A shorter range is copied as cheaply as it is made private. */
  private static final int SHORTEST = 8;

  /** More terms than these are written sooner by copying their leaf. */
  private static final int MOST_OVERWRITTEN = 8;

  private Edits() {}

  @OutOfLine
  public static Term put(Term base, int from, int cutFrom, int cutTo, int to, Term term) {
    if (base.array == null && cutTo - cutFrom == 1 && Draft.overwrite(base, cutFrom, term)) {
      return base;
    }
    Term opened = withGap(base, from, cutFrom, cutTo, to, 1);
    if (opened != null) {
      Objects.requireNonNull(opened.array)[opened.lo + cutFrom] = term;
      return opened;
    }
    return spliced(base, from, cutFrom, Spread.unpack(term), cutTo, to);
  }

  @OutOfLine
  public static Term putAll(
      Term base, int from, int cutFrom, int cutTo, int to, Term added, int lo, int hi) {
    if (base.array == null
        && cutTo - cutFrom == hi - lo
        && overwriteAll(base, cutFrom, added, lo, hi)) {
      return base;
    }
    Term opened = withGap(base, from, cutFrom, cutTo, to, hi - lo);
    if (opened != null) {
      Ranges.copy(added, lo, hi, Objects.requireNonNull(opened.array), opened.lo + cutFrom);
      return opened;
    }
    return spliced(base, from, cutFrom, Ranges.slice(added, lo, hi), cutTo, to);
  }

  /** It may write some of the terms and still give false. They are cut out then anyway. */
  private static boolean overwriteAll(Term base, int index, Term added, int lo, int hi) {
    boolean written = hi - lo <= MOST_OVERWRITTEN;
    for (int i = 0; written && i < hi - lo; i++) {
      written = Draft.overwrite(base, index + i, Ranges.at(added, lo + i));
    }
    return written;
  }

  @OutOfLine
  private static Term spliced(Term base, int from, int cutFrom, Expr middle, int cutTo, int to) {
    int cut = cutTo - cutFrom;
    return to - from - cut > LongJoins.COPIED_EDIT && LongJoins.isSmallEdit(cut, middle.size)
        ? Draft.edited(base, from, cutFrom, middle, cutTo, to)
        : Stores.startingAt(from, Joins.splice(base, from, cutFrom, middle, cutTo, to));
  }

  /** A private base with so many slots to fill where the cut was; null if that would not pay. */
  private static @Nullable Term withGap(
      Term base, int from, int cutFrom, int cutTo, int to, int count) {
    int cut = cutTo - cutFrom;
    if (cut < 0 || count > Room.SHORT || !isWorthOwning(base, from, to - from)) {
      return null;
    }
    if (!Stacks.isWritable(base, cutFrom, count + (to - cutTo))) {
      // What is cut out frees slots at the end, and is often put back at the start.
      base = Stacks.scratch(count >= cut, base, from, to, Math.max(count, cut));
    }
    if (count != cut) {
      Term[] array = Objects.requireNonNull(base.array);
      System.arraycopy(array, base.lo + cutTo, array, base.lo + cutFrom + count, to - cutTo);
    }
    return base;
  }

  /** A longer table does better as a tree, which keeps the hashes of its keys. */
  private static boolean isWorthOwning(Term base, int from, int length) {
    if (!Stacks.isPrivate(base)) {
      return length >= SHORTEST && length <= LongJoins.COPIED_EDIT;
    }
    return length <= LongJoins.COPIED_EDIT
        || (length <= Chunks.SHORTEST_PACKED && Ranges.at(base, from).isSymbol());
  }
}
