package refal.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The store of a long expression: a window on a {@link Tree}, with a chunk at each end to grow in.
 *
 * <p>Positions in the window are the tree's own indexes. Those below {@code start} are in the head,
 * and those from {@code end} on are in the tail. Giving an expression a new end makes a new rope
 * with a narrower window on the same tree, which takes constant time.
 */
final class Rope {
  private static final Term[] NO_TERMS = {};

  /** An end that holds more than this is moved into the tree rather than copied. */
  private static final int COPIED_END = 24;

  /** An edit moves an end that holds more than this into the tree, where keys get hashes. */
  private static final int KEPT_END = 64;

  /** The room of an end that was made because a neighbour took the slot, as in a busy stack. */
  private static final int CONTESTED_ROOM = 6;

  /** A new end is packed if so many terms next to it could be. */
  private static final int PACKING_SAMPLE = 64;

  final Object head;
  final int headShift;
  final Tree tree;
  final int start;
  final int end;
  final Object tail;
  final int tailShift;

  // The two leaves read last, cut to the window, and the end used last. Fingers are immutable, so
  // threads may race on these fields.
  private Finger finger = Finger.NOWHERE;
  private Finger otherFinger = Finger.NOWHERE;
  private Finger endFinger = Finger.NOWHERE;

  private Rope(
      Object head, int headShift, Tree tree, int start, int end, Object tail, int tailShift) {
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
      return Stores.view(leaf.chunk, leaf.offset, leaf.offset + leaf.length);
    }
    return Stores.view(around(tree), 0, tree.length);
  }

  static Rope around(Tree tree) {
    return new Rope(NO_TERMS, 0, tree, 0, tree.length, NO_TERMS, 0);
  }

  @OutOfLine
  Term at(int position) {
    if (position < start) {
      return Chunks.at(head, position + headShift);
    } else if (position >= end) {
      return Chunks.at(tail, position + tailShift);
    }
    Finger near = fingerAt(position);
    return Chunks.at(near.chunk, position + near.shift);
  }

  Finger lastRead() {
    return finger;
  }

  Finger lastEnd() {
    return endFinger;
  }

  /** The end or the leaf that holds a position. */
  Finger partAt(int position) {
    return position < start || position >= end ? fingerOnEnd(position) : fingerAt(position);
  }

  /** For a position in the window. */
  Finger fingerAt(int position) {
    Finger near = finger;
    return near.covers(position) ? near : seek(position);
  }

  /** For a position outside the window. It covers the free slots too. */
  Finger fingerOnEnd(int position) {
    Finger known = endFinger;
    if (!known.covers(position) || !known.isCurrent()) {
      known =
          position < start
              ? new Finger(head, headShift, -headShift, start)
              : new Finger(tail, tailShift, end, Chunks.size(tail) - tailShift);
      endFinger = known;
    }
    return known;
  }

  @OutOfLine
  private Finger seek(int position) {
    Finger other = otherFinger;
    if (other.covers(position)) {
      return other;
    }
    Finger found = tree.fingerAt(position).within(start, end);
    Finger last = finger;
    // A scan that steps into the next leaf is done with the last one, and spares the other finger.
    if (last.end != found.start && last.start != found.end) {
      otherFinger = last;
    }
    finger = found;
    return found;
  }

  /** Makes a position next to a range hold a term, if it already does or is ours to claim. */
  @SuppressWarnings("ReferenceEquality")
  boolean claim(boolean after, int position, Term term) {
    if (position >= start && position < end) {
      return at(position) == term;
    }
    return position >= end
        ? after && Chunks.claim(tail, position + tailShift, term)
        : !after && Chunks.claim(head, position + headShift, term);
  }

  /** See {@link Room#add}. */
  @OutOfLine
  Expr add(boolean after, int lo, int hi, Term term, int needed, int first) {
    if (lo >= end || hi <= start) {
      int shift = lo >= end ? tailShift : headShift;
      return Room.add(
          after, lo >= end ? tail : head, lo + shift, hi + shift, term, needed, Room.MANY, first);
    }
    return withNewEnd(after, lo, hi, term, needed, first);
  }

  /** The old end's terms go into the new end if they are few, and into the tree otherwise. */
  @OutOfLine
  private Expr withNewEnd(boolean after, int lo, int hi, Term term, int needed, int index) {
    int first = Math.max(lo, start);
    int last = Math.min(hi, end);
    int inEnd = after ? hi - last : first - lo;
    int kept = inEnd > COPIED_END ? 0 : inEnd;
    boolean contested =
        after
            ? hi < end || Chunks.isContested(tail, hi + tailShift)
            : lo > start || Chunks.isContested(head, lo - 1 + headShift);
    int wanted =
        contested ? CONTESTED_ROOM : Math.max(CONTESTED_ROOM, 4 * Chunks.size(after ? tail : head));
    int sample = Math.min(hi - lo, PACKING_SAMPLE);
    Palette palette = null;
    if (wanted >= Chunks.SHORTEST_PACKED && Palette.codeOf(term) != 0) {
      palette = Palette.after(after ? tail : head);
      boolean fits = after ? fit(palette, hi - sample, hi) : fit(palette, lo, lo + sample);
      palette = fits && palette.admit(term) != 0 ? palette : null;
    }
    int size = 1 + kept + needed + Math.min(wanted, Chunks.longest(palette != null));
    Object fresh = Chunks.withRoom(size - 1, palette);
    Chunks.set(fresh, after ? 1 + kept : size - kept - 1, term);
    if (kept < inEnd) {
      return after ? afterMovingTail(fresh, lo, hi, index) : afterMovingHead(fresh, lo, hi, index);
    }
    copy(after ? last : lo, after ? hi : first, fresh, after ? 1 : size - kept);
    return after
        ? withEnds(head, headShift, first, last, fresh, 1 - last, lo, hi + 1, index)
        : withEnds(fresh, size - first, first, last, tail, tailShift, lo - 1, hi, index);
  }

  private Expr afterMovingHead(Object newHead, int lo, int hi, int index) {
    int last = Math.min(hi, end);
    Tree grown = Objects.requireNonNull(toTree(lo, last));
    Object back = last < end ? NO_TERMS : tail;
    Rope rope =
        new Rope(newHead, Chunks.size(newHead), grown, 0, grown.length, back, tailShift + lo);
    return Stores.indexed(rope, -1, hi - lo + 1, index);
  }

  private Expr afterMovingTail(Object newTail, int lo, int hi, int index) {
    int first = Math.max(lo, start);
    Tree grown = Objects.requireNonNull(toTree(first, hi));
    Object front = first > start ? NO_TERMS : head;
    Rope rope =
        new Rope(front, headShift + first, grown, 0, grown.length, newTail, 1 - grown.length);
    return Stores.indexed(rope, lo - first, hi - lo + 1, index);
  }

  /**
   * The range {@code lo..hi} of a rope with these ends and the window {@code first..last}, in a
   * base where it starts at an index.
   */
  @OutOfLine
  private Expr withEnds(
      Object newHead,
      int newHeadShift,
      int first,
      int last,
      Object newTail,
      int newTailShift,
      int lo,
      int hi,
      int index) {
    // An end beyond a narrowed window is out of the range, and its positions no longer line up.
    Object front = first > start && newHead == head ? NO_TERMS : newHead;
    Object back = last < end && newTail == tail ? NO_TERMS : newTail;
    if (last - first < tree.length / 2) {
      Tree part = tree.slice(first, last);
      Rope rope =
          new Rope(front, newHeadShift + first, part, 0, part.length, back, newTailShift + first);
      return Stores.indexed(rope, lo - first, hi - lo, index);
    }
    Rope rope = new Rope(front, newHeadShift, tree, first, last, back, newTailShift);
    rope.finger = finger.within(first, last);
    rope.otherFinger = otherFinger.within(first, last);
    return Stores.indexed(rope, lo, hi - lo, index);
  }

  /**
   * The range {@code lo..hi} after an edit, in a base where it starts at an index. It keeps short
   * ends as they are, since a table that is edited often grows at one of them too. Null unless the
   * cut is well inside the window.
   */
  @OutOfLine
  @Nullable Expr editedInside(int lo, int cutLo, Expr middle, int cutHi, int hi, int index) {
    int first = Math.max(lo, start);
    int last = Math.min(hi, end);
    if (cutLo <= first || cutHi >= last || first - lo > KEPT_END || hi - last > KEPT_END) {
      return null;
    }
    Tree edited =
        Objects.requireNonNull(
            tree.slice(first, last).splice(cutLo - first, cutHi - first, middle));
    Object front = first > start ? NO_TERMS : head;
    Object back = last < end ? NO_TERMS : tail;
    int length = edited.length;
    Rope rope =
        new Rope(front, headShift + first, edited, 0, length, back, tailShift + last - length);
    return Stores.indexed(rope, lo - first, first - lo + length + (hi - last), index);
  }

  /** A range that is not empty, holding on to no more than twice the tree that it needs. */
  Expr slice(int lo, int hi) {
    if (hi <= start) {
      return Stores.view(head, lo + headShift, hi + headShift);
    }
    if (lo >= end) {
      return Stores.view(tail, lo + tailShift, hi + tailShift);
    }
    if (hi - lo >= tree.length / 2) {
      return Stores.view(this, lo, hi);
    }
    if (lo >= start && hi <= end) {
      return of(tree.slice(lo, hi));
    }
    return withEnds(
        head, headShift, Math.max(lo, start), Math.min(hi, end), tail, tailShift, lo, hi, 0);
  }

  @OutOfLine
  @Nullable Tree toTree(int lo, int hi) {
    int first = Math.max(lo, start);
    int last = Math.min(hi, end);
    if (lo >= start && hi <= end) {
      return lo < hi ? tree.slice(lo, hi) : null;
    }
    Tree front = Tree.leaf(head, lo + headShift, Math.min(hi, start) + headShift);
    Tree back = Tree.leaf(tail, Math.max(lo, end) + tailShift, hi + tailShift);
    return Tree.join(Tree.join(front, first < last ? tree.slice(first, last) : null), back);
  }

  @OutOfLine
  boolean fit(Palette palette, int lo, int hi) {
    int first = Math.max(lo, start);
    int last = Math.min(hi, end);
    return Chunks.fit(palette, head, lo + headShift, Math.min(hi, start) + headShift)
        && (first >= last || tree.fit(palette, first, last))
        && Chunks.fit(palette, tail, Math.max(lo, end) + tailShift, hi + tailShift);
  }

  @OutOfLine
  void copy(int lo, int hi, Object target, int at) {
    if (lo < Math.min(hi, start)) {
      Chunks.copy(head, lo + headShift, Math.min(hi, start) + headShift, target, at);
    }
    int last = Math.min(hi, end);
    for (int first = Math.max(lo, start); first < last; ) {
      Finger near = fingerAt(first);
      int limit = Math.min(last, near.end);
      Chunks.copy(near.chunk, first + near.shift, limit + near.shift, target, at + first - lo);
      first = limit;
    }
    int rest = Math.max(lo, end);
    if (rest < hi) {
      Chunks.copy(tail, rest + tailShift, hi + tailShift, target, at + rest - lo);
    }
  }

  /** The end, or a leaf read lately, that holds a position; null if it is elsewhere. */
  @Nullable Finger partAtHand(int position) {
    if (position < start || position >= end) {
      return fingerOnEnd(position);
    }
    Finger near = finger;
    near = near.covers(position) ? near : otherFinger;
    return near.covers(position) ? near : null;
  }
}
