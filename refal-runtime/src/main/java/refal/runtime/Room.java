package refal.runtime;

/** Adds a term to a range that cannot grow in place, by moving it to where it can. */
final class Room {
  /** An expression up to this long is copied when another has taken the slot that it needs. */
  static final int SHORT = 48;

  /** Enough for most names and short lists. */
  private static final int FIRST_CAPACITY = 7;

  private Room() {}

  /**
   * The range with a term after it or before it.
   *
   * @param needed how many terms, with this one, are sure to come
   */
  @OutOfLine
  static Expr add(boolean after, Object store, int lo, int hi, Term term, int needed) {
    int length = hi - lo;
    // Codes are few, so a term that joins a short expression is not given one.
    boolean packable = length > Chunks.SHORTEST_PACKED / 4 && Packed.accepts(term);
    boolean contested = store instanceof Rope || Chunks.isContested(store, after ? hi : lo - 1);
    if (length > (contested ? SHORT : Chunks.LONGEST_ARRAY / 2)) {
      return store instanceof Rope rope
          ? rope.add(after, lo, hi, term, needed, packable)
          : Rope.around(new Tree.Leaf(store, lo, length))
              .add(after, 0, length, term, needed, packable);
    }
    // One that filled its chunk is growing; one that lost a slot may lose the next too.
    int room =
        needed + (contested ? 2 : Math.max(length + length / 2 + 2, FIRST_CAPACITY - 1 - length));
    boolean growsAtBothEnds = !(store instanceof Rope) && Chunks.isFree(store, after ? lo - 1 : hi);
    int otherRoom = growsAtBothEnds ? length / 2 : 0;
    int capacity = length + room + otherRoom;
    boolean packed =
        packable && capacity >= Chunks.SHORTEST_PACKED && Stores.canPack(store, lo, hi);
    Object chunk = Chunks.withRoom(capacity, packed);
    int start = 1 + (after ? otherRoom : room);
    Stores.copy(store, lo, hi, chunk, start);
    Chunks.set(chunk, after ? start + length : start - 1, term);
    return after
        ? new Expr(chunk, start, start + length + 1)
        : new Expr(chunk, start - 1, start + length);
  }
}
