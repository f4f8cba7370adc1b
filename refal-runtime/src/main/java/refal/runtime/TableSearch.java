package refal.runtime;

/**
 * Carries one search of {@link TableScans} through a long table, by {@link KeyHashes} where it can.
 * Programs search so often that an object for the key would be most of what they allocate.
 */
final class TableSearch {
  private TableSearch() {}

  /** The first position that may do, or {@code hi}. */
  @OutOfLine
  static int in(
      Rope rope, int lo, int hi, Term last, Term key, int keyFrom, int length, int place) {
    int found = lo;
    int limit = Math.min(hi, rope.start);
    if (found < limit) {
      found = inChunk(rope.head, rope.headShift, found, limit, last, key, keyFrom, length, place);
      if (found < limit) {
        return found;
      }
    }
    limit = Math.min(hi, rope.end);
    if (found < limit) {
      char hash = hashOf(last, key, keyFrom, length, place);
      found = inTree(rope.tree, found, limit, hash, last, key, keyFrom, length, place);
    }
    return found < limit || found >= hi
        ? found
        : inChunk(rope.tail, rope.tailShift, found, hi, last, key, keyFrom, length, place);
  }

  /** The same in an array, from a position that a leaf of it covers. */
  @OutOfLine
  static int from(
      Tree.Leaf leaf, int lo, int hi, Term last, Term key, int keyFrom, int length, int place) {
    int shift = leaf.offset;
    int found = lo;
    int limit = Math.min(hi, shift + leaf.length);
    if (found < limit) {
      char hash = hashOf(last, key, keyFrom, length, place);
      found =
          shift
              + inLeaf(leaf, found - shift, limit - shift, hash, last, key, keyFrom, length, place);
    }
    return found < limit
        ? found
        : inChunk(leaf.chunk, 0, found, hi, last, key, keyFrom, length, place);
  }

  private static char hashOf(Term last, Term key, int keyFrom, int length, int place) {
    if (length == 1) {
      return KeyHashes.hash(last);
    }
    return (place & TableScans.PAIR) != 0
        ? KeyHashes.hash(key, last)
        : KeyHashes.hash(key, keyFrom, keyFrom + length);
  }

  private static int inChunk(
      Object chunk,
      int shift,
      int lo,
      int hi,
      Term last,
      Term key,
      int keyFrom,
      int length,
      int place) {
    return chunk instanceof Term[] entries
        ? TableScans.inArray(entries, lo + shift, hi + shift, last, key, keyFrom, length, place)
            - shift
        : hi;
  }

  @OutOfLine
  private static int inTree(
      Tree tree,
      int lo,
      int hi,
      char hash,
      Term last,
      Term key,
      int keyFrom,
      int length,
      int place) {
    if (!(tree instanceof Tree.Node node)) {
      return inLeaf((Tree.Leaf) tree, lo, hi, hash, last, key, keyFrom, length, place);
    }
    // A tree that shares its halves is far longer than the memory that it takes.
    DeepThread.poll();
    int split = node.left.length;
    int found =
        lo < split
            ? inTree(node.left, lo, Math.min(hi, split), hash, last, key, keyFrom, length, place)
            : lo;
    return found < split || hi <= split
        ? found
        : split
            + inTree(
                node.right, found - split, hi - split, hash, last, key, keyFrom, length, place);
  }

  @OutOfLine
  private static int inLeaf(
      Tree.Leaf leaf,
      int lo,
      int hi,
      char hash,
      Term last,
      Term key,
      int keyFrom,
      int length,
      int place) {
    KeyHashes hashes = KeyHashes.of(leaf, place, length);
    if (hashes == null) {
      int found = inChunk(leaf.chunk, leaf.offset, lo, hi, last, key, keyFrom, length, place);
      KeyHashes.noteScan(leaf, found - lo, place, length);
      return found;
    }
    int found = hashes.skipTo(lo, hi, hash);
    // Keys that differ only deep inside share a hash, and would each cost a new search.
    boolean isCrowded = found + 1 < hi && hashes.has(found + 1, hash);
    return isCrowded
        ? inChunk(leaf.chunk, leaf.offset, found, hi, last, key, keyFrom, length, place)
        : found;
  }
}
