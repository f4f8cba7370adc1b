package refal.runtime;

/** Moves a range into a store that has free slots at one end of it. */
final class Room {
  /** An expression up to this long is copied when another has taken the slot that it needs. */
  static final int SHORT = 48;

  private Room() {}

  /**
   * The same terms, with at least {@code needed} free slots after them or before them.
   *
   * @param packable whether what will fill those slots can be packed
   */
  @OutOfLine
  static Expr at(boolean after, Object store, int lo, int hi, int needed, boolean packable) {
    int length = hi - lo;
    boolean contested = store instanceof Rope || Chunks.isContested(store, after ? hi : lo - 1);
    if (length > (contested ? SHORT : Chunks.LONGEST_ARRAY / 2)) {
      return store instanceof Rope rope
          ? rope.withRoom(after, lo, hi, needed, packable)
          : Rope.around(new Tree.Leaf(store, lo, length))
              .withRoom(after, 0, length, needed, packable);
    }
    // One that filled its chunk is growing; one that lost a slot may lose the next too.
    int room = needed + (contested ? 2 : length + Math.max(length / 2, 6));
    boolean growsAtBothEnds = !(store instanceof Rope) && Chunks.isFree(store, after ? lo - 1 : hi);
    int otherRoom = growsAtBothEnds ? length / 2 : 0;
    int capacity = length + room + otherRoom;
    boolean packed =
        packable && capacity >= Chunks.SHORTEST_PACKED && Stores.canPack(store, lo, hi);
    Object chunk = Chunks.withRoom(capacity, packed);
    int start = 1 + (after ? otherRoom : room);
    Stores.copy(store, lo, hi, chunk, start);
    return new Expr(chunk, start, start + length);
  }
}
