package refal.runtime;

import org.jspecify.annotations.Nullable;

/** Works on stores. A store is a chunk (see {@link Chunks}) or a {@link Rope}. */
final class Stores {
  /** A slice this many times shorter than its array gets one of its own. */
  static final int SPARSE = 32;

  /** Unless the array is only about this long, and so not worth a copy. */
  static final int SLACK = 128;

  /** A part of a rope or a packed chunk up to this long is copied, and then quick to read. */
  private static final int FLATTENED = 32;

  private Stores() {}

  static Term at(Object store, int position) {
    return store instanceof Rope rope ? rope.at(position) : Chunks.at(store, position);
  }

  /** The terms between two positions, holding on to the whole store unless they are few. */
  static Expr view(Object store, int lo, int hi) {
    if (store instanceof Term[] array) {
      return new Expr(array, lo, hi - lo);
    }
    return hi - lo > FLATTENED ? new LongExpr(store, lo, hi - lo) : copied(store, lo, hi);
  }

  /**
   * A base in which the terms from a position on start at an index. Unless it is a true expression
   * it has no length, so that no range is taken for all of it.
   */
  static Expr indexed(Object store, int position, int length, int first) {
    return store instanceof Term[] array
        ? new Expr(array, position - first, first == 0 ? length : 0)
        : new LongExpr(store, position - first, first == 0 && length > FLATTENED ? length : 0);
  }

  /** A base in which the terms of an expression start at an index. */
  static Expr startingAt(int first, Expr terms) {
    return first == 0 ? terms : indexed(terms.store(), terms.lo, terms.size, first);
  }

  /** The terms between two positions, unless they are in an array that is worth sharing. */
  @OutOfLine
  static Expr slice(Object store, int lo, int hi) {
    if (store instanceof Term[] || hi - lo <= FLATTENED) {
      return copied(store, lo, hi);
    }
    return store instanceof Rope rope ? rope.slice(lo, hi) : view(store, lo, hi);
  }

  private static Expr copied(Object store, int lo, int hi) {
    return Expr.wrap(terms(store, lo, hi));
  }

  /** The terms between two positions, in a new array. */
  @OutOfLine
  static Term[] terms(Object store, int lo, int hi) {
    Term[] terms = new Term[hi - lo];
    copy(store, lo, hi, terms, 0);
    return terms;
  }

  /**
   * Whether all the terms between two positions are in a palette, now that it took what it could.
   */
  static boolean fit(Palette palette, Object store, int lo, int hi) {
    return store instanceof Rope rope
        ? rope.fit(palette, lo, hi)
        : Chunks.fit(palette, store, lo, hi);
  }

  static void copy(Object store, int lo, int hi, Object target, int at) {
    if (store instanceof Rope rope) {
      rope.copy(lo, hi, target, at);
    } else {
      Chunks.copy(store, lo, hi, target, at);
    }
  }

  static @Nullable Tree toTree(Object store, int lo, int hi) {
    return store instanceof Rope rope ? rope.toTree(lo, hi) : Tree.leaf(store, lo, hi);
  }
}
