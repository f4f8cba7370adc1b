package refal.runtime;

import java.util.Objects;

/** Adds a term to a range that cannot grow in place, by moving it to where it can. */
final class Room {
  /** An expression up to this long is copied when another has taken the slot that it needs. */
  static final int SHORT = 48;

  /** How many more terms to expect where a result is built: most never gain another. */
  static final int NO_MORE = -1;

  /** The same where a loop gathers terms, and nothing tells how many. */
  static final int MANY = Integer.MAX_VALUE;

  /** Enough for most names and short lists. */
  private static final int FIRST_CAPACITY = 7;

  /** Enough for a stack that is popped and pushed, and to notice a second extension. */
  private static final int LEAST_ROOM = 2;

  /** So many terms that were taken off an end may lie between a range and its room. */
  private static final int TAKEN_OFF = SHORT / 2;

  /** In place of a position, for a term that is given as itself. */
  private static final int ONE = -1;

  private Room() {}

  /**
   * The range with a term after it or before it.
   *
   * @param needed how many terms, with this one, are sure to come
   * @param expected how many are likely to come after those
   * @param first the index that the first term is to have in the base that this gives
   */
  @OutOfLine
  static Expr add(
      boolean after, Object store, int lo, int hi, Term term, int needed, int expected, int first) {
    int length = hi - lo;
    if (length > SHORT) {
      return addToLong(after, store, lo, hi, term, needed, expected, first);
    }
    Term[] array = store instanceof Term[] flat ? flat : Stores.terms(store, lo, hi);
    return addToShort(
        after, array, array == store ? lo : 0, length, term, ONE, needed, expected, first);
  }

  /** The same for an empty range, with which every loop that gathers begins. */
  @OutOfLine
  static Expr begin(boolean after, Term term, int needed, int expected, int first) {
    int capacity = (needed + roomFor(0, expected)) | 1;
    int at = after ? 1 : capacity;
    Term[] array = Chunks.withRoom(capacity);
    array[at] = term;
    return new Expr(array, at - first, first == 0 ? 1 : 0);
  }

  /** Whether a range looks like what a search has passed over, and is cheap to copy. */
  static boolean isFirstPiece(Term base, int from, int to) {
    return to < base.size && to - from <= Chunks.LONGEST_ARRAY / 2;
  }

  /**
   * A copy of such a range, in a base where it starts at an index. A loop that replaces things goes
   * on through the rest of its input, so there is room for about as much.
   */
  @OutOfLine
  static Expr beginWith(Term base, int from, int to, int first) {
    int rest = base.size - to;
    int guess = base.array == null ? Chunks.SHORTEST_PACKED : Chunks.SHORTEST_PACKED / 4;
    int room = LEAST_ROOM + Math.min(rest, guess + (to - from)) * 9 / 8 + FIRST_CAPACITY;
    Term last = Ranges.at(base, to - 1);
    return move(true, Ranges.store(base), base.lo + from, base.lo + to - 1, last, room, first);
  }

  /**
   * The same for a short range of an array.
   *
   * @param added the term, or else the base of the needed terms, whose array has them all
   * @param addedAt {@link #ONE}, or the position of those terms in their array
   */
  @OutOfLine
  static Expr addToShort(
      boolean after,
      Term[] array,
      int lo,
      int length,
      Term added,
      int addedAt,
      int needed,
      int expected,
      int first) {
    int slot = after ? lo + length : lo - 1;
    int otherSlot = after ? lo - 1 : lo + length;
    boolean hadRoom = Chunks.hadRoom(array);
    boolean contested = slot >= (hadRoom ? 1 : 0) && slot < array.length;
    boolean growsAtBothEnds = otherSlot > 0 && otherSlot < array.length && array[otherSlot] == null;
    int otherRoom = growsAtBothEnds ? length / 2 : 0;
    int capacity =
        (length + needed + roomFor(length, expected, contested, hadRoom) + otherRoom) | 1;
    int start = 1 + (after ? otherRoom : capacity - otherRoom - length);
    Term[] roomy =
        Chunks.owned(Chunks.spaced(start, array, lo, length, capacity + 1 - start - length));
    int count = addedAt == ONE ? 1 : needed;
    int at = after ? start + length : start - count;
    if (addedAt == ONE) {
      roomy[at] = added;
    } else {
      Chunks.copyTerms(Objects.requireNonNull(added.array), addedAt, count, roomy, at);
    }
    return new Expr(roomy, (after ? start : at) - first, first == 0 ? length + count : 0);
  }

  @OutOfLine
  private static Expr addToLong(
      boolean after, Object store, int lo, int hi, Term term, int needed, int expected, int first) {
    int length = hi - lo;
    if (store instanceof Rope rope) {
      return rope.add(after, lo, hi, term, needed, first);
    }
    boolean staysPacked = store instanceof Packed packed && packed.palette.admit(term) != 0;
    if (length > Chunks.longest(staysPacked) / 2
        || Chunks.isContested(store, after ? hi : lo - 1)) {
      return Rope.around(new Tree.Leaf(store, lo, length))
          .add(after, 0, length, term, needed, first);
    }
    int room = roomFor(length, expected, false, Chunks.hadRoom(store));
    return move(after, store, lo, hi, term, needed + room, first);
  }

  /** One that filled its room is growing, as is a loop's; one that lost a slot may lose more. */
  private static int roomFor(int length, int expected, boolean contested, boolean hadRoom) {
    boolean grows = hadRoom ? !contested : expected != NO_MORE;
    return grows || length < FIRST_CAPACITY ? roomFor(length, expected) : LEAST_ROOM;
  }

  /** A guess may be too low every time, so the room is never less than a share of the length. */
  static int roomFor(int length, int expected) {
    int most = Math.max(length + length / 2 + LEAST_ROOM, FIRST_CAPACITY - 1 - length);
    return expected == NO_MORE ? most : Math.max(length / 4, Math.min(expected, most));
  }

  private static boolean hasRoomNear(Object chunk, int slot, int direction) {
    return Chunks.isFree(chunk, slot) || Chunks.isFree(chunk, slot + direction * TAKEN_OFF);
  }

  /** Copies a range into a chunk with so many more slots at one end, and fills the first. */
  @OutOfLine
  static Expr move(boolean after, Object store, int lo, int hi, Term term, int room, int first) {
    int length = hi - lo;
    boolean growsAtBothEnds =
        !(store instanceof Rope) && hasRoomNear(store, after ? lo - 1 : hi, after ? -1 : 1);
    int otherRoom = growsAtBothEnds ? length / 2 : 0;
    // An array of an even length fills its last word of memory.
    int capacity = (length + room + otherRoom) | 1;
    Palette palette = null;
    // Packing a line that stays short costs more than it saves.
    int packedLength = store instanceof Term[] ? length : capacity;
    if (packedLength >= Chunks.SHORTEST_PACKED && Palette.codeOf(term) != 0) {
      palette = Palette.after(store);
      palette = palette.admit(term) != 0 && Stores.fit(palette, store, lo, hi) ? palette : null;
    }
    Object chunk = Chunks.withRoom(capacity, palette);
    int start = 1 + (after ? otherRoom : capacity - otherRoom - length);
    Stores.copy(store, lo, hi, chunk, start);
    Chunks.set(chunk, after ? start + length : start - 1, term);
    return Stores.indexed(chunk, after ? start : start - 1, length + 1, first);
  }
}
