package refal.runtime;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * Gives a leaf to each flat table that was searched lately, since an array has no place of its own
 * for {@link KeyHashes}. A collection forgets them all, so no table is kept alive.
 */
@SuppressWarnings("ReferenceEquality")
final class RecentTables {
  /** A table may outgrow its leaf by so many entries, which are then read one by one. */
  static final int OUTGROWN = 16;

  private static final class Recent extends WeakReference<Tree.Leaf> {
    Recent(Tree.Leaf leaf) {
      super(leaf);
    }
  }

  /** By the lengths of the arrays. Threads may race on these slots. */
  private static final @Nullable Recent[] RECENT = new Recent[31];

  private RecentTables() {}

  /** A leaf for all of a range but its very ends. Nothing may write over the array's entries. */
  @OutOfLine
  static Tree.Leaf leafFor(Term[] entries, int lo, int hi) {
    int slot = entries.length % RECENT.length;
    Recent recent = RECENT[slot];
    Tree.Leaf leaf = recent == null ? null : recent.get();
    if (leaf != null && leaf.chunk == entries) {
      int end = leaf.offset + leaf.length;
      if (leaf.offset <= lo + OUTGROWN && hi <= end + OUTGROWN) {
        return leaf;
      } else if (leaf.offset <= hi && lo <= end) {
        lo = Math.min(lo, leaf.offset);
        hi = Math.max(hi, end);
      }
    }
    leaf = new Tree.Leaf(entries, lo, hi - lo);
    RECENT[slot] = new Recent(leaf);
    return leaf;
  }
}
