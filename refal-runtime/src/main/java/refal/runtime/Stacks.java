package refal.runtime;

import java.util.Objects;

/**
 * Adds to a range that a loop also takes from, as {@link Growth} does. While nothing but that
 * parameter of the loop has seen an array, or a new end of a rope, a slot that was popped is simply
 * written again. Generated code calls {@link #share} before it lets anything else have the range.
 */
@Internal
public final class Stacks {
  private static final int FIRST_ROOM = 4;

  private Stacks() {}

  /** A base that the loop made. It has no length, so it never becomes a value. */
  static final class Scratch extends Expr {
    transient boolean isShared;

    Scratch(Term[] array, int lo) {
      super(array, lo, 0);
    }
  }

  public static Term share(Term base) {
    if (base instanceof Scratch scratch) {
      scratch.isShared = true;
    } else if (base instanceof LongExpr terms
        && (terms.privateEnd != null || terms.draft != null)) {
      terms.privateEnd = null;
      terms.draft = null;
    }
    return base;
  }

  public static Term addLast(Term base, int from, int to, Term term) {
    return push(true, base, from, to, term);
  }

  public static Term addFirst(Term base, int from, int to, Term term) {
    return push(false, base, from, to, term);
  }

  @OutOfLine
  public static Term addSpreadLast(Term base, int from, int to, Term value) {
    return value.size == Kinds.SPREAD
        ? addAllLast(base, from, to, Spread.unpack(value), 0, Spread.width(value))
        : addLast(base, from, to, value);
  }

  @OutOfLine
  public static Term addSpreadFirst(Term base, int from, int to, Term value) {
    return value.size == Kinds.SPREAD
        ? addAllFirst(base, from, to, Spread.unpack(value), 0, Spread.width(value))
        : addFirst(base, from, to, value);
  }

  public static Term addAllLast(Term base, int from, int to, Term added, int lo, int hi) {
    return lo == hi ? base : pushAll(true, base, from, to, added, lo, hi);
  }

  public static Term addAllFirst(Term base, int from, int to, Term added, int lo, int hi) {
    return lo == hi ? base : pushAll(false, base, from, to, added, lo, hi);
  }

  @OutOfLine
  private static Term push(boolean after, Term base, int from, int to, Term term) {
    int index = after ? to : from - 1;
    if (base instanceof LongExpr terms) {
      Finger end = terms.privateEnd;
      if ((end != null && end.overwrite(base.lo + index, term))
          || terms.claim(after, index, term)) {
        return base;
      }
    } else if (isWritable(base, index, 1)) {
      Objects.requireNonNull(base.array)[base.lo + index] = term;
      return base;
    } else if (Growth.claim(after, base, index, term)) {
      return base;
    }
    return move(after, base, from, to, term);
  }

  @OutOfLine
  private static Term move(boolean after, Term base, int from, int to, Term term) {
    int index = after ? to : from - 1;
    if (isWorthCopying(base, to - from, 1)) {
      Term copy = scratch(after, base, from, to, 1);
      Objects.requireNonNull(copy.array)[copy.lo + index] = term;
      return copy;
    }
    Term moved = Growth.move(after, base, from, to, term, 1, Room.MANY);
    if (moved instanceof LongExpr terms && terms.store() instanceof Rope rope) {
      // The term went into a new end.
      terms.privateEnd = rope.fingerOnEnd(moved.lo + index);
      terms.draft = Draft.of(base);
    }
    return moved;
  }

  @OutOfLine
  private static Term pushAll(
      boolean after, Term base, int from, int to, Term added, int lo, int hi) {
    int count = hi - lo;
    int index = after ? to : from - count;
    if (base instanceof LongExpr && count <= FIRST_ROOM) {
      for (int i = 0; i < count; i++) {
        Term term = Ranges.at(added, after ? lo + i : hi - 1 - i);
        base = push(after, base, after ? from : from - i, after ? to + i : to, term);
      }
      return base;
    } else if (count > Room.SHORT || !isWritable(base, index, count)) {
      if (from == to || !isWorthCopying(base, to - from, count) || hasRoom(base, index, count)) {
        return Growth.addAll(after, share(base), from, to, added, lo, hi, Room.MANY);
      }
      base = scratch(after, base, from, to, count);
    }
    Ranges.copy(added, lo, hi, Objects.requireNonNull(base.array), base.lo + index);
    return base;
  }

  static boolean isPrivate(Term base) {
    return base instanceof Scratch scratch && !scratch.isShared;
  }

  static boolean isWritable(Term base, int index, int count) {
    Term[] array = base.array;
    int at = base.lo + index;
    return array != null && isPrivate(base) && at > 0 && at <= array.length - count;
  }

  private static boolean hasRoom(Term base, int index, int count) {
    Term[] array = base.array;
    return array != null && Chunks.areOurs(array, base.lo + index, base.lo + index + count - 1);
  }

  /** A stack that others see in every round is copied in every round, so it has to be short. */
  private static boolean isWorthCopying(Term base, int length, int count) {
    return count <= Room.SHORT
        && length <= (isPrivate(base) ? Chunks.LONGEST_ARRAY / 4 : Room.SHORT);
  }

  /** A copy of a range, with the same indexes, and with room at one end for so many more terms. */
  @OutOfLine
  static Term scratch(boolean after, Term base, int from, int to, int count) {
    int length = to - from;
    // One that has outgrown a copy of its own may do so at either end.
    int otherRoom = isPrivate(base) ? length : 0;
    int capacity = (length + count + FIRST_ROOM + 2 * otherRoom) | 1;
    int start = 1 + (after ? otherRoom : capacity - otherRoom - length);
    Term[] array = Chunks.withRoom(capacity);
    Ranges.copy(base, from, to, array, start);
    return new Scratch(array, start - from);
  }
}
