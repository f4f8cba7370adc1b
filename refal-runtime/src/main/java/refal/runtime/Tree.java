package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A balanced (AVL) tree of slices of chunks: the middle of a long expression. Null is the empty
 * one.
 */
abstract class Tree {
  /** Neighbours are copied into one leaf up to this size, so that edits do not crumble a tree. */
  private static final int MERGED_LEAF = 128;

  private static final int EDITED_LEAF = 64;

  /** Leaves room for the positions of a rope's two ends. */
  static final int MAX_LENGTH = Integer.MAX_VALUE - 4 * Chunks.LONGEST_PACKED;

  final int length;
  final int height;

  private Tree(int length, int height) {
    this.length = length;
    this.height = height;
  }

  /** A slice of a chunk. */
  static final class Leaf extends Tree {
    final Object chunk;
    final int offset;

    /** The finger last made for this leaf, which serves again while the leaf keeps its place. */
    private @Nullable Finger finger;

    @Nullable KeyHashes keys;

    /** How many entries searches have read for want of {@link #keys}. */
    int scanned;

    /** The draft that made it, with a chunk of its own. */
    @Nullable Draft draft;

    Leaf(Object chunk, int offset, int length) {
      super(length, 0);
      this.chunk = chunk;
      this.offset = offset;
    }

    /** Null if the leaf is short enough to copy. */
    private @Nullable Node halves() {
      int half = length / 2;
      return length <= editedLeaf(chunk instanceof Packed)
          ? null
          : new Node(new Leaf(chunk, offset, half), new Leaf(chunk, offset + half, length - half));
    }

    private @Nullable Tree edited(int from, int to, Expr middle) {
      int size = length - (to - from) + middle.length();
      Object added = Ranges.store(middle);
      int end = middle.lo + middle.size;
      Palette palette =
          chunk instanceof Packed packed && Stores.fit(packed.palette, added, middle.lo, end)
              ? packed.palette
              : null;
      Object copy = Chunks.exact(size, palette);
      Chunks.copy(chunk, offset, offset + from, copy, 0);
      Stores.copy(added, middle.lo, end, copy, from);
      Chunks.copy(chunk, offset + to, offset + length, copy, from + middle.length());
      if (size == 0) {
        return null;
      }
      Leaf edited = new Leaf(copy, 0, size);
      KeyHashes known = keys;
      edited.keys = known == null ? null : known.edited(from, to, (Term[]) copy);
      return edited;
    }

    /** Deletions would leave a table in leaves of a few entries, which are slow to search. */
    private boolean wouldTake(Leaf next) {
      return length + next.length <= 3 * EDITED_LEAF / 4;
    }

    /** Edits the longer, which passes on its hashes. */
    @OutOfLine
    private @Nullable Tree mergedWith(Leaf next) {
      return length >= next.length
          ? edited(length, length, Rope.of(next))
          : next.edited(0, 0, Rope.of(this));
    }

    /** For a draft's leaf. False if it is packed, and cannot hold the term. */
    boolean overwrite(int index, Term term) {
      if (chunk instanceof Packed packed && packed.palette.admit(term) == 0) {
        return false;
      }
      Chunks.set(chunk, index, term);
      if (keys != null) {
        keys = keys.edited(index, index + 1, (Term[]) chunk);
      }
      return true;
    }
  }

  /** Two trees, one after the other. */
  static final class Node extends Tree {
    final Tree left;
    final Tree right;

    /** The {@link Needles} that were not found in it. A bit that is lost in a race costs a scan. */
    volatile long lacks;

    /** Whether {@link Unsharing} found that no leaf keeps other values alive. */
    boolean hidesNothing;

    Node(Tree left, Tree right) {
      super(left.length + right.length, Math.max(left.height, right.height) + 1);
      if (left.length > MAX_LENGTH - right.length) {
        throw new RefalError("Concatenation", "Size limit exceeded");
      }
      this.left = left;
      this.right = right;
    }
  }

  static @Nullable Tree leaf(Object chunk, int from, int to) {
    return from < to ? new Leaf(chunk, from, to - from) : null;
  }

  @OutOfLine
  static @Nullable Tree join(@Nullable Tree left, @Nullable Tree right) {
    if (left == null || right == null) {
      return left == null ? right : left;
    }
    Leaf last = left.lastLeaf();
    Leaf first = right.firstLeaf();
    if (last.length + first.length > MERGED_LEAF) {
      return link(left, right);
    }
    Term[] terms = new Term[last.length + first.length];
    Chunks.copy(last.chunk, last.offset, last.offset + last.length, terms, 0);
    Chunks.copy(first.chunk, first.offset, first.offset + first.length, terms, last.length);
    Leaf merged = new Leaf(terms, 0, terms.length);
    if (left instanceof Leaf) {
      return right.withFirstLeaf(merged);
    }
    Tree front = left.withLastLeaf(merged);
    return right instanceof Leaf ? front : link(front, right.slice(first.length, right.length));
  }

  /** The part between two indexes, which must not be empty. */
  @OutOfLine
  final Tree slice(int from, int to) {
    if (to - from == length) {
      return this;
    }
    if (this instanceof Leaf leaf) {
      return new Leaf(leaf.chunk, leaf.offset + from, to - from);
    }
    Node node = (Node) this;
    int split = node.left.length;
    if (to <= split) {
      return node.left.slice(from, to);
    }
    if (from >= split) {
      return node.right.slice(from - split, to - split);
    }
    return link(node.left.slice(from, split), node.right.slice(0, to - split));
  }

  /** An edit copies a leaf, so it first halves the leaf until it is no longer than this. */
  private static int editedLeaf(boolean packed) {
    return packed ? 4 * EDITED_LEAF : EDITED_LEAF;
  }

  /** This tree with a few terms in place of those between two indexes. */
  @OutOfLine
  final @Nullable Tree splice(int from, int to, Expr middle) {
    Node node = this instanceof Leaf leaf ? leaf.halves() : (Node) this;
    if (node == null) {
      return ((Leaf) this).edited(from, to, middle);
    }
    int split = node.left.length;
    Tree left = from < split ? node.left.splice(from, Math.min(to, split), middle) : node.left;
    Tree right = node.right;
    if (from >= split) {
      right = right.splice(from - split, to - split, middle);
    } else if (to > split) {
      right = to < length ? right.slice(to - split, right.length) : null;
    }
    if (left == null || right == null) {
      return left == null ? right : left;
    } else if (left instanceof Leaf front && right instanceof Leaf back && front.wouldTake(back)) {
      return front.mergedWith(back);
    }
    return Math.abs(left.height - right.height) <= 1 ? new Node(left, right) : link(left, right);
  }

  final Finger fingerAt(int index) {
    Tree part = this;
    int first = 0;
    while (part instanceof Node node) {
      if (index - first < node.left.length) {
        part = node.left;
      } else {
        first += node.left.length;
        part = node.right;
      }
    }
    Leaf leaf = (Leaf) part;
    Finger known = leaf.finger;
    if (known == null || known.start != first) {
      known = new Finger(leaf.chunk, leaf.offset - first, first, first + leaf.length);
      leaf.finger = known;
    }
    return known;
  }

  final Leaf leafAt(int index) {
    if (!(this instanceof Node node)) {
      return (Leaf) this;
    }
    int split = node.left.length;
    return index < split ? node.left.leafAt(index) : node.right.leafAt(index - split);
  }

  final boolean fit(Palette palette, int from, int to) {
    if (this instanceof Leaf leaf) {
      return Chunks.fit(palette, leaf.chunk, leaf.offset + from, leaf.offset + to);
    }
    Node node = (Node) this;
    int split = node.left.length;
    return (from >= split || node.left.fit(palette, from, Math.min(to, split)))
        && (to <= split || node.right.fit(palette, Math.max(from, split) - split, to - split));
  }

  @OutOfLine
  private static Tree link(Tree left, Tree right) {
    if (left.height > right.height + 1) {
      Node node = (Node) left;
      return balance(node.left, link(node.right, right));
    }
    if (right.height > left.height + 1) {
      Node node = (Node) right;
      return balance(link(left, node.left), node.right);
    }
    return new Node(left, right);
  }

  /** Joins trees whose heights differ by two at most. */
  private static Tree balance(Tree left, Tree right) {
    if (left.height > right.height + 1) {
      Node node = (Node) left;
      if (node.left.height >= node.right.height) {
        return new Node(node.left, new Node(node.right, right));
      }
      Node inner = (Node) node.right;
      return new Node(new Node(node.left, inner.left), new Node(inner.right, right));
    }
    if (right.height > left.height + 1) {
      Node node = (Node) right;
      if (node.right.height >= node.left.height) {
        return new Node(new Node(left, node.left), node.right);
      }
      Node inner = (Node) node.left;
      return new Node(new Node(left, inner.left), new Node(inner.right, node.right));
    }
    return new Node(left, right);
  }

  final Term firstTerm() {
    Leaf leaf = firstLeaf();
    return Chunks.at(leaf.chunk, leaf.offset);
  }

  final Term lastTerm() {
    Leaf leaf = lastLeaf();
    return Chunks.at(leaf.chunk, leaf.offset + leaf.length - 1);
  }

  final Object lastChunk() {
    return lastLeaf().chunk;
  }

  private Leaf firstLeaf() {
    return this instanceof Node node ? node.left.firstLeaf() : (Leaf) this;
  }

  private Leaf lastLeaf() {
    return this instanceof Node node ? node.right.lastLeaf() : (Leaf) this;
  }

  private Tree withFirstLeaf(Leaf leaf) {
    return this instanceof Node node ? new Node(node.left.withFirstLeaf(leaf), node.right) : leaf;
  }

  private Tree withLastLeaf(Leaf leaf) {
    return this instanceof Node node ? new Node(node.left, node.right.withLastLeaf(leaf)) : leaf;
  }
}
