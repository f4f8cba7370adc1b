package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Marks the leaves of a long expression that a loop has copied by its own edits. Until the loop
 * shares its base (see {@link Stacks}), nothing else can reach them. So an edit there that keeps
 * the length writes over the leaf, and builds no path to it.
 */
@SuppressWarnings("ReferenceEquality")
final class Draft {
  private Draft() {}

  /** That of a base, unless it has been shared. */
  static @Nullable Draft of(Term base) {
    return base instanceof LongExpr terms ? terms.draft : null;
  }

  /** Edits a long range by copying a leaf, which then belongs to the draft. */
  @OutOfLine
  static Term edited(Term base, int from, int cutFrom, Expr middle, int cutTo, int to) {
    LongExpr next = (LongExpr) LongJoins.edited(base, from, cutFrom, middle, cutTo, to, from);
    Draft known = of(base);
    next.draft = known != null ? known : new Draft();
    if (!middle.isEmpty()) {
      ((Rope) next.store()).tree.leafAt(next.lo + cutFrom).draft = next.draft;
    }
    return next;
  }

  /** Writes over the term at an index, if that is in a leaf of the base's draft. */
  @OutOfLine
  static boolean overwrite(Term base, int index, Term term) {
    int position = base.lo + index;
    Draft draft = of(base);
    if (draft == null
        || !(Ranges.store(base) instanceof Rope rope)
        || position < rope.start
        || position >= rope.end) {
      return false;
    }
    Tree part = rope.tree;
    while (part instanceof Tree.Node node) {
      if (node.lacks != 0) {
        node.lacks = 0;
      }
      boolean isLeft = position < node.left.length;
      position -= isLeft ? 0 : node.left.length;
      part = isLeft ? node.left : node.right;
    }
    Tree.Leaf leaf = (Tree.Leaf) part;
    return leaf.draft == draft && leaf.overwrite(position, term);
  }
}
