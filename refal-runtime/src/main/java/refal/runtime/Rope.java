package refal.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The store of a long expression: a window on a {@link Tree}, with an array at each end to grow in.
 *
 * <p>Positions in the window are the tree's own indexes. Those below {@code start} are in the head,
 * and those from {@code end} on are in the tail. Giving an expression a new end makes a new rope
 * with a narrower window on the same tree, which takes constant time.
 */
final class Rope {
  private static final Term[] NO_TERMS = {};
  private static final Finger NOWHERE = new Finger(NO_TERMS, 0, 0, 0);

  /** An end that holds more than this is moved into the tree rather than copied. */
  private static final int COPIED_END = 24;

  /** The room of an end that was made because a neighbour took the slot, as in a busy stack. */
  private static final int CONTESTED_ROOM = 6;

  /** A leaf and the positions that it covers. */
  private static final class Finger {
    final Term[] array;
    final int shift;
    final int start;
    final int end;

    Finger(Term[] array, int shift, int start, int end) {
      this.array = array;
      this.shift = shift;
      this.start = start;
      this.end = end;
    }
  }

  private final Term[] head;
  private final int headShift;
  private final Tree tree;
  private final int start;
  private final int end;
  private final Term[] tail;
  private final int tailShift;

  // The two leaves read last. Fingers are immutable, so threads may race on these fields.
  private Finger finger = NOWHERE;
  private Finger otherFinger = NOWHERE;

  private Rope(
      Term[] head, int headShift, Tree tree, int start, int end, Term[] tail, int tailShift) {
    this.head = head;
    this.headShift = headShift;
    this.tree = tree;
    this.start = start;
    this.end = end;
    this.tail = tail;
    this.tailShift = tailShift;
  }

  static Expr of(Tree tree) {
    if (tree instanceof Tree.Leaf leaf) {
      return new Expr(leaf.array, leaf.offset, leaf.offset + leaf.length);
    }
    return new Expr(around(tree), 0, tree.length);
  }

  static Rope around(Tree tree) {
    return new Rope(NO_TERMS, 0, tree, 0, tree.length, NO_TERMS, 0);
  }

  Term at(int position) {
    if (position < start) {
      return head[position + headShift];
    }
    if (position >= end) {
      return tail[position + tailShift];
    }
    Finger near = fingerAt(position);
    return near.array[position + near.shift];
  }

  private Finger fingerAt(int position) {
    Finger near = finger;
    return position >= near.start && position < near.end ? near : seek(position);
  }

  private Finger seek(int position) {
    Finger other = otherFinger;
    if (other != null && position >= other.start && position < other.end) {
      return other;
    }
    Tree part = tree;
    int first = 0;
    while (part instanceof Tree.Node node) {
      if (position - first < node.left.length) {
        part = node.left;
      } else {
        first += node.left.length;
        part = node.right;
      }
    }
    Tree.Leaf leaf = (Tree.Leaf) part;
    Finger found = new Finger(leaf.array, leaf.offset - first, first, first + leaf.length);
    Finger last = finger;
    // A scan that steps into the next leaf is done with the last one, and spares the other finger.
    if (last.end != found.start && last.start != found.end) {
      otherFinger = last;
    }
    finger = found;
    return found;
  }

  boolean claimBefore(int lo, Term term) {
    return lo <= start ? Margin.claim(head, lo - 1 + headShift, term) : holds(lo - 1, term);
  }

  boolean claimAfter(int hi, Term term) {
    return hi >= end ? Margin.claim(tail, hi + tailShift, term) : holds(hi, term);
  }

  /** Whether a term that was taken off is being put back. Every position passed here is filled. */
  @SuppressWarnings("ReferenceEquality")
  private boolean holds(int position, Term term) {
    return at(position) == term;
  }

  /** The range, with at least {@code needed} free slots before it. */
  Expr withRoomBefore(int lo, int hi, int needed) {
    if (lo >= end || hi <= start) {
      return Joins.withRoomBefore(slice(lo, hi), needed);
    }
    boolean contested = lo > start || Margin.isContested(head, lo - 1 + headShift);
    int kept = Math.max(0, start - lo);
    int room = needed + (contested ? CONTESTED_ROOM : roomAfterFilling(head));
    int last = Math.min(hi, end);
    if (kept > COPIED_END) {
      Tree grown = Objects.requireNonNull(toTree(lo, last));
      int shift = last - grown.length;
      Term[] fresh = Margin.newArray(room);
      Rope rope = new Rope(fresh, fresh.length, grown, 0, grown.length, tail, tailShift + shift);
      return new Expr(rope, 0, hi - shift);
    }
    int first = Math.max(lo, start);
    Term[] fresh = Margin.newArray(room + kept);
    copy(lo, first, fresh, fresh.length - kept);
    return withEnds(fresh, fresh.length - first, first, last, tail, tailShift, lo, hi);
  }

  /** The range, with at least {@code needed} free slots after it. */
  Expr withRoomAfter(int lo, int hi, int needed) {
    if (lo >= end || hi <= start) {
      return Joins.withRoomAfter(slice(lo, hi), needed);
    }
    boolean contested = hi < end || Margin.isContested(tail, hi + tailShift);
    int kept = Math.max(0, hi - end);
    int room = needed + (contested ? CONTESTED_ROOM : roomAfterFilling(tail));
    int first = Math.max(lo, start);
    if (kept > COPIED_END) {
      Tree grown = Objects.requireNonNull(toTree(first, hi));
      Term[] fresh = Margin.newArray(room);
      Rope rope =
          new Rope(head, headShift + first, grown, 0, grown.length, fresh, 1 - grown.length);
      return new Expr(rope, lo - first, grown.length);
    }
    int last = Math.min(hi, end);
    Term[] fresh = Margin.newArray(kept + room);
    copy(last, hi, fresh, 1);
    return withEnds(head, headShift, first, last, fresh, 1 - last, lo, hi);
  }

  private static int roomAfterFilling(Term[] full) {
    return Math.min(Stores.CHUNK, Math.max(CONTESTED_ROOM, 4 * full.length));
  }

  /** The range {@code lo..hi} of a rope with these ends and the window {@code first..last}. */
  private Expr withEnds(
      Term[] newHead,
      int newHeadShift,
      int first,
      int last,
      Term[] newTail,
      int newTailShift,
      int lo,
      int hi) {
    // An end beyond a narrowed window is out of the range, and its positions no longer line up.
    Term[] front = first > start && newHead == head ? NO_TERMS : newHead;
    Term[] back = last < end && newTail == tail ? NO_TERMS : newTail;
    if (last - first < tree.length / 2) {
      Tree part = tree.slice(first, last);
      Rope rope =
          new Rope(front, newHeadShift + first, part, 0, part.length, back, newTailShift + first);
      return new Expr(rope, lo - first, hi - first);
    }
    Rope rope = new Rope(front, newHeadShift, tree, first, last, back, newTailShift);
    rope.finger = finger;
    rope.otherFinger = otherFinger;
    return new Expr(rope, lo, hi);
  }

  /** A range that is not empty, holding on to no more than twice the tree that it needs. */
  Expr slice(int lo, int hi) {
    if (hi <= start) {
      return new Expr(head, lo + headShift, hi + headShift);
    }
    if (lo >= end) {
      return new Expr(tail, lo + tailShift, hi + tailShift);
    }
    if (hi - lo >= tree.length / 2) {
      return new Expr(this, lo, hi);
    }
    if (lo >= start && hi <= end) {
      return of(tree.slice(lo, hi));
    }
    return withEnds(
        head, headShift, Math.max(lo, start), Math.min(hi, end), tail, tailShift, lo, hi);
  }

  @Nullable Tree toTree(int lo, int hi) {
    int first = Math.max(lo, start);
    int last = Math.min(hi, end);
    Tree front = Tree.leaf(head, lo + headShift, Math.min(hi, start) + headShift);
    Tree back = Tree.leaf(tail, Math.max(lo, end) + tailShift, hi + tailShift);
    return Tree.join(Tree.join(front, first < last ? tree.slice(first, last) : null), back);
  }

  void copy(int lo, int hi, Term[] target, int at) {
    if (lo < Math.min(hi, start)) {
      System.arraycopy(head, lo + headShift, target, at, Math.min(hi, start) - lo);
    }
    int first = Math.max(lo, start);
    int last = Math.min(hi, end);
    if (first < last) {
      Finger near = finger;
      if (first >= near.start && last <= near.end) {
        System.arraycopy(near.array, first + near.shift, target, at + first - lo, last - first);
      } else {
        tree.copy(first, last, target, at + first - lo);
      }
    }
    int rest = Math.max(lo, end);
    if (rest < hi) {
      System.arraycopy(tail, rest + tailShift, target, at + rest - lo, hi - rest);
    }
  }

  int skipTo(int lo, int hi, Term first, @Nullable Term second) {
    int position = lo;
    while (position < hi) {
      Term[] array = position < start ? head : tail;
      int shift = position < start ? headShift : tailShift;
      int limit = position < start ? Math.min(hi, start) : hi;
      if (position >= start && position < end) {
        Finger near = fingerAt(position);
        array = near.array;
        shift = near.shift;
        limit = Math.min(Math.min(hi, end), near.end);
      }
      position = Stores.skipTo(array, position + shift, limit + shift, first, second) - shift;
      if (position < limit) {
        return position;
      }
    }
    return hi;
  }
}
