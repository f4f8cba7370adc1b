package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Reads ranges of a store. A store is a chunk (see {@link Chunks}) or a {@link Rope}; an expression
 * is a store and two positions. Generated code keeps the three in local variables while it matches.
 */
@Internal
public final class Stores {
  /** A slice this many times shorter than its chunk gets an array of its own. */
  private static final int SPARSE = 32;

  /** Unless the chunk is only about this long, and so not worth a copy. */
  private static final int SLACK = 128;

  private Stores() {}

  /** For loops, which are worth the code of a rope too. */
  public static Term at(Object store, int position) {
    if (store instanceof Term[] array) {
      return array[position];
    }
    return store instanceof Rope rope ? rope.at(position) : atInLong(store, position);
  }

  /** For the places that nearly always see an array, when they do not. */
  @OutOfLine
  static Term atInLong(Object store, int position) {
    return store instanceof Rope rope ? rope.at(position) : ((Packed) store).at(position);
  }

  /** A range as an expression, which lets go of the store if it needs little of it. */
  public static Expr slice(Object store, int lo, int hi) {
    if (store instanceof Term[] array && lo < hi && array.length <= SPARSE * (hi - lo) + SLACK) {
      return new Expr(store, lo, hi);
    }
    return lo == hi ? Expr.EMPTY : compact(store, lo, hi);
  }

  /** The same for a range that may still be the whole of the expression that it began as. */
  public static Expr slice(Object store, int lo, int hi, Expr original) {
    return original.store == store && original.lo == lo && original.hi == hi
        ? original
        : slice(store, lo, hi);
  }

  @OutOfLine
  private static Expr compact(Object store, int lo, int hi) {
    if (hi - lo > SPARSE) {
      return store instanceof Rope rope ? rope.slice(lo, hi) : new Expr(store, lo, hi);
    }
    Term[] terms = new Term[hi - lo];
    copy(store, lo, hi, terms, 0);
    return Expr.wrap(terms);
  }

  static boolean canPack(Object store, int lo, int hi) {
    return store instanceof Rope rope ? rope.canPack(lo, hi) : Chunks.canPack(store, lo, hi);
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
