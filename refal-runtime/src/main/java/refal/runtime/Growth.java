package refal.runtime;

import java.util.Objects;

/**
 * Adds to a range (see {@link Ranges}) that generated code passes on, mostly in place. Each method
 * gives the base that the longer range has. Its indexes stay as they were, so the caller only moves
 * one of them over what was added.
 */
@Internal
@SuppressWarnings("ReferenceEquality")
public final class Growth {
  /** After so many terms in a row that a loop left as they were, it is expected to go on so. */
  private static final int TRUSTED_RUN = 64;

  /** Taking over less of a leaf would crumble a tree that many such loops pass on. */
  private static final int SHORTEST_REST = 256;

  private Growth() {}

  // The three methods for one term spell out claim, which saves cold code a call.

  @OutOfLine
  public static Term addLast(Term base, int from, int to, Term term) {
    Term[] array = base.array;
    return (array != null
            ? Chunks.claim(array, base.lo + to, term)
            : claimInLong(true, base, to, term))
        ? base
        : move(true, base, from, to, term, 1, Room.MANY);
  }

  @OutOfLine
  public static Term addFirst(Term base, int from, int to, Term term) {
    Term[] array = base.array;
    return (array != null
            ? Chunks.claim(array, base.lo + from - 1, term)
            : claimInLong(false, base, from - 1, term))
        ? base
        : move(false, base, from, to, term, 1, Room.MANY);
  }

  /**
   * Adds what a loop made of a term of its input. While the terms are those of the input, as in a
   * search or a filter, the range stays a part of the input and nothing is copied.
   *
   * @param at the index of the term that was just taken off the input
   */
  @OutOfLine
  public static Term addLast(Term base, int from, int to, Term term, Term input, int at, int end) {
    Term[] array = base.array;
    return (array != null
            ? Chunks.claim(array, base.lo + to, term)
            : claimInLong(true, base, to, term))
        ? base
        : follow(base, from, to, term, input, at, end);
  }

  @OutOfLine
  static Term follow(Term base, int from, int to, Term term, Term input, int at, int end) {
    Term taken = Ranges.at(input, at);
    // A walk that changed nothing in some brackets has made another view of their terms.
    if (taken != term
        && term.array != null
        && term.array == taken.array
        && term.lo == taken.lo
        && term.size == taken.size) {
      return addLast(base, from, to, taken, input, at, end);
    }
    boolean isKept = taken == term;
    // A format may have taken the next term off already.
    if (!isKept && isStored(input, at - 1, term)) {
      at--;
      isKept = true;
    }
    if (isKept && from == to) {
      return at == from ? input : Stores.indexed(Ranges.store(input), input.lo + at, 1, from);
    }
    int left = end - at - 1;
    if (isKept
        && left > Chunks.LONGEST_ARRAY
        && left < Tree.MAX_LENGTH - (to - from)
        && hasCaughtUp(base, from, to, input, at)) {
      return rejoin(base, from, to, input, at, end);
    }
    Term[] array = base.array;
    if (array != null && array == input.array && base.lo + to - (input.lo + at) <= 0) {
      int room = 1 + Room.roomFor(to - from, left);
      return Room.move(true, array, base.lo + from, base.lo + to, term, room, from);
    }
    return move(true, base, from, to, term, 1, left);
  }

  /** Whether a store holds a term at an index that may lie outside every range of it. */
  private static boolean isStored(Term base, int index, Term term) {
    int position = base.lo + index;
    Term[] array = base.array;
    if (array != null) {
      return position >= 0 && array[position] == term;
    }
    return Ranges.store(base) instanceof Rope rope
        && position >= rope.start
        && Ranges.at(base, index) == term;
  }

  /** Whether a range has gained nothing but the terms of a long input for some time. */
  @OutOfLine
  private static boolean hasCaughtUp(Term base, int from, int to, Term input, int at) {
    if (to - from < TRUSTED_RUN
        || !(Ranges.store(input) instanceof Rope rope)
        || input.lo + at - rope.start < TRUSTED_RUN
        || rope.partAt(input.lo + at).end - (input.lo + at) < SHORTEST_REST) {
      return false;
    }
    for (int i = 1; i <= TRUSTED_RUN; i++) {
      if (Ranges.at(base, to - i) != Ranges.at(input, at - i)) {
        return false;
      }
    }
    return true;
  }

  /** A base in which the rest of the input comes after the range, as it is likely to. */
  @OutOfLine
  private static Term rejoin(Term base, int from, int to, Term input, int at, int end) {
    Tree gathered = Stores.toTree(Ranges.store(base), base.lo + from, base.lo + to);
    Tree rest = Stores.toTree(Ranges.store(input), input.lo + at, input.lo + end);
    Tree both = Objects.requireNonNull(Tree.join(gathered, rest));
    return Stores.indexed(Rope.around(both), 0, both.length, from);
  }

  /** Adds a value of the format {@code n}. */
  @OutOfLine
  public static Term addSpreadLast(Term base, int from, int to, Term value) {
    return value.size == Kinds.SPREAD
        ? addAllLast(base, from, to, Spread.unpack(value), 0, Spread.width(value))
        : QuickGrowth.addLast(base, from, to, value);
  }

  @OutOfLine
  public static Term addSpreadFirst(Term base, int from, int to, Term value) {
    return value.size == Kinds.SPREAD
        ? addAllFirst(base, from, to, Spread.unpack(value), 0, Spread.width(value))
        : QuickGrowth.addFirst(base, from, to, value);
  }

  public static Term addAllLast(Term base, int from, int to, Term added, int lo, int hi) {
    return lo == hi ? base : addAll(true, base, from, to, added, lo, hi, Room.MANY);
  }

  public static Term addAllFirst(Term base, int from, int to, Term added, int lo, int hi) {
    return lo == hi ? base : addAll(false, base, from, to, added, lo, hi, Room.MANY);
  }

  /** Adds a range that is not empty. */
  @OutOfLine
  static Term addAll(
      boolean after, Term base, int from, int to, Term added, int lo, int hi, int expected) {
    Term[] array = base.array;
    Term[] source = added.array;
    int count = hi - lo;
    if (from != to
        && base instanceof LongExpr terms
        && terms.claimAtHand(after ? to : from - count, added, lo, count)) {
      return base;
    } else if (array == null || source == null || from == to || count > Room.SHORT) {
      return addAllSlowly(after, base, from, to, added, lo, hi, expected);
    }
    int at = base.lo + (after ? to : from - count);
    int addedAt = added.lo + lo;
    if (count == 1 ? Chunks.claim(array, at, source[addedAt]) : array == source && at == addedAt) {
      return base;
    } else if (Chunks.areOurs(array, at, at + count - 1)) {
      Chunks.copyTerms(source, addedAt, count, array, at);
      return base;
    }
    int first = after ? from : from - count;
    return to - from > Room.SHORT
        ? addAllSlowly(after, base, from, to, added, lo, hi, expected)
        : Room.addToShort(
            after, array, base.lo + from, to - from, added, addedAt, count, expected, first);
  }

  /** Fills what room there is with ever shorter runs of terms, and then makes room for the rest. */
  @OutOfLine
  private static Term addAllSlowly(
      boolean after, Term base, int from, int to, Term added, int lo, int hi, int expected) {
    int first = after ? from : from - (hi - lo);
    if (from == to && after && expected == Room.MANY && Room.isFirstPiece(added, lo, hi)) {
      return Room.beginWith(added, lo, hi, first);
    } else if (from == to && first == lo) {
      return added;
    } else if (from == to && first != 0 && added.array != null) {
      return Stores.indexed(added.array, added.lo + lo, hi - lo, first);
    } else if (from == to
        || hi - lo > Math.max(Room.SHORT, Math.min(to - from, Chunks.LONGEST_ARRAY))) {
      Expr whole =
          after
              ? Joins.concat(base, from, to, added, lo, hi)
              : Joins.concat(added, lo, hi, base, from, to);
      return Stores.startingAt(first, whole);
    }
    for (int run = hi - lo; lo != hi; run = Math.min(run, hi - lo)) {
      int start = after ? lo : hi - run;
      int taken = run;
      if (run == 1) {
        Term term = Ranges.at(added, start);
        if (!claim(after, base, after ? to : from - 1, term)) {
          base = move(after, base, from, to, term, hi - lo, expected);
          run = hi - lo;
        }
      } else if (!claimAll(after, base, after ? to : from - run, added, start, start + run)) {
        taken = 0;
        run /= 2;
      }
      lo += after ? taken : 0;
      hi -= after ? 0 : taken;
      to += after ? taken : 0;
      from -= after ? 0 : taken;
    }
    return base;
  }

  /** Makes the index next to a range hold a term, if that can be done in place. */
  static boolean claim(boolean after, Term base, int index, Term term) {
    Term[] array = base.array;
    return array != null
        ? Chunks.claim(array, base.lo + index, term)
        : claimInLong(after, base, index, term);
  }

  private static boolean claimInLong(boolean after, Term base, int index, Term term) {
    return base instanceof LongExpr terms && terms.claim(after, index, term);
  }

  private static boolean claimAll(boolean after, Term base, int index, Term added, int lo, int hi) {
    Object store = Ranges.store(base);
    int position = base.lo + index;
    if (store instanceof Rope rope) {
      if (after ? position < rope.end : position + (hi - lo) > rope.start) {
        return false;
      }
      store = after ? rope.tail : rope.head;
      position += after ? rope.tailShift : rope.headShift;
    }
    return Chunks.claimAll(store, position, Ranges.store(added), added.lo + lo, added.lo + hi);
  }

  @OutOfLine
  static Term move(
      boolean after, Term base, int from, int to, Term term, int needed, int expected) {
    int first = after ? from : from - 1;
    if (from == to) {
      return Room.begin(after, term, needed, expected, first);
    }
    Object store = Ranges.store(base);
    return Room.add(after, store, base.lo + from, base.lo + to, term, needed, expected, first);
  }
}
