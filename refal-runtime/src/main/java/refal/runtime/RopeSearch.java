package refal.runtime;

import org.jspecify.annotations.Nullable;

/** Carries a search for one term, or for a pair of neighbours, from chunk to chunk of a rope. */
@SuppressWarnings("ReferenceEquality")
final class RopeSearch {
  private RopeSearch() {}

  /** For a constant, nodes note that they lack it: see {@link Needles}. */
  @OutOfLine
  static int in(Rope rope, int lo, int hi, Term first, @Nullable Term second, boolean constant) {
    int position = lo;
    while (position < hi) {
      // Most searches end in the part that was read last, which is at hand.
      Finger part = rope.partAtHand(position);
      int limit = Math.min(hi, part == null ? rope.end : part.end);
      if (part != null) {
        int shift = part.shift;
        position =
            Scans.inChunk(part.chunk, position + shift, limit + shift, first, second) - shift;
      } else {
        long mark = constant ? Needles.markOf(first, second) : 0;
        position = inTree(rope.tree, position, limit, first, second, mark);
        if (position == limit
            && limit < hi
            && second != null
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

  /** Unlike the other scans, it passes over a pair that would end beyond the range. */
  @OutOfLine
  private static int inTree(
      Tree tree, int lo, int hi, Term first, @Nullable Term second, long mark) {
    if (tree instanceof Tree.Leaf leaf) {
      int shift = leaf.offset;
      int found = Scans.inChunk(leaf.chunk, lo + shift, hi + shift, first, second) - shift;
      return found == hi - 1 && second != null ? hi : found;
    }
    Tree.Node node = (Tree.Node) tree;
    if (Needles.includes(node.lacks, mark)) {
      return hi;
    }
    // A tree that shares its halves is far longer than the memory that it takes.
    DeepThread.poll();
    int split = node.left.length;
    int found = split;
    if (lo < split) {
      found = inTree(node.left, lo, Math.min(hi, split), first, second, mark);
      if (found < split || hi <= split) {
        return found;
      }
      if (second != null
          && node.right.firstTerm() == second
          && Equality.ofTerms(first, node.left.lastTerm())) {
        return split - 1;
      }
    }
    found += inTree(node.right, Math.max(lo - split, 0), hi - split, first, second, mark);
    if (mark != 0 && lo == 0 && found == node.length) {
      node.lacks = Needles.with(node.lacks, mark);
    }
    return found;
  }
}
