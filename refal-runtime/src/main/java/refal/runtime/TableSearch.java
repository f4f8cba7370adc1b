package refal.runtime;

/**
 * Carries one search of {@link TableScans} through a long table, by {@link KeyHashes} where it can.
 */
final class TableSearch {
  private static final int UNKNOWN = -1;

  private final Term last;
  private final Term key;
  private final int keyFrom;
  private final int length;
  private final int place;
  private int hash = UNKNOWN;

  TableSearch(Term last, Term key, int keyFrom, int length, int place) {
    this.last = last;
    this.key = key;
    this.keyFrom = keyFrom;
    this.length = length;
    this.place = place;
  }

  /** The first position that may do, or {@code hi}. */
  @OutOfLine
  int in(Rope rope, int lo, int hi) {
    int limit = Math.min(hi, rope.start);
    int found = lo < limit ? inChunk(rope.head, rope.headShift, lo, limit) : lo;
    if (found < limit) {
      return found;
    }
    limit = Math.min(hi, rope.end);
    found = found < limit ? inTree(rope.tree, found, limit) : found;
    return found < limit || found >= hi ? found : inChunk(rope.tail, rope.tailShift, found, hi);
  }

  /** The same in an array, from a position that a leaf of it covers. */
  @OutOfLine
  int from(Tree.Leaf leaf, int lo, int hi) {
    int shift = leaf.offset;
    int limit = Math.min(hi, shift + leaf.length);
    int found = lo < limit ? shift + inLeaf(leaf, lo - shift, limit - shift) : lo;
    return found < limit ? found : inChunk(leaf.chunk, 0, found, hi);
  }

  private int inChunk(Object chunk, int shift, int lo, int hi) {
    return chunk instanceof Term[] entries
        ? TableScans.inArray(entries, lo + shift, hi + shift, last, key, keyFrom, length, place)
            - shift
        : hi;
  }

  @OutOfLine
  private int inTree(Tree tree, int lo, int hi) {
    if (!(tree instanceof Tree.Node node)) {
      return inLeaf((Tree.Leaf) tree, lo, hi);
    }
    // A tree that shares its halves is far longer than the memory that it takes.
    DeepThread.poll();
    int split = node.left.length;
    int found = lo < split ? inTree(node.left, lo, Math.min(hi, split)) : lo;
    return found < split || hi <= split
        ? found
        : split + inTree(node.right, found - split, hi - split);
  }

  @OutOfLine
  private int inLeaf(Tree.Leaf leaf, int lo, int hi) {
    KeyHashes hashes = KeyHashes.of(leaf, place, length);
    if (hashes == null) {
      int found = inChunk(leaf.chunk, leaf.offset, lo, hi);
      KeyHashes.noteScan(leaf, found - lo, place, length);
      return found;
    }
    if (hash == UNKNOWN) {
      // A key of one term may have no base.
      hash = length == 1 ? KeyHashes.hash(last) : KeyHashes.hash(key, keyFrom, keyFrom + length);
    }
    int found = hashes.skipTo(lo, hi, (char) hash);
    // Keys that differ only deep inside share a hash, and would each cost a new search.
    boolean isCrowded = found + 1 < hi && hashes.has(found + 1, (char) hash);
    return isCrowded ? inChunk(leaf.chunk, leaf.offset, found, hi) : found;
  }
}
