package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Reads ranges of a store. A store is a {@code Term[]} or a {@link Rope}; an expression is a store
 * and two positions. Generated code keeps the three in local variables while it matches.
 */
@Internal
public final class Stores {
  /**
   * The most terms in one array. Arrays this small are born in the young generation, where writing
   * to them is cheap, and a slice cannot pin much memory through one.
   */
  static final int CHUNK = 1024;

  /** A slice this many times shorter than its array gets an array of its own. */
  private static final int SPARSE = 32;

  private Stores() {}

  public static Term at(Object store, int position) {
    return store instanceof Term[] array ? array[position] : ((Rope) store).at(position);
  }

  /** A range as an expression, which lets go of the store if it needs little of it. */
  public static Expr slice(Object store, int lo, int hi) {
    if (store instanceof Term[] array && array.length <= SPARSE * (hi - lo)) {
      return new Expr(store, lo, hi);
    }
    return compact(store, lo, hi);
  }

  private static Expr compact(Object store, int lo, int hi) {
    if (lo == hi) {
      return Expr.EMPTY;
    }
    if (store instanceof Rope rope && hi - lo > SPARSE) {
      return rope.slice(lo, hi);
    }
    Term[] terms = new Term[hi - lo];
    copy(store, lo, hi, terms, 0);
    return Expr.wrap(terms);
  }

  /** The first position in a range that holds this very object, or {@code hi} if none does. */
  public static int find(Object store, int lo, int hi, Term wanted) {
    return store instanceof Term[] array
        ? find(array, lo, hi, wanted)
        : ((Rope) store).find(lo, hi, wanted);
  }

  @SuppressWarnings("ReferenceEquality")
  static int find(Term[] array, int lo, int hi, Term wanted) {
    for (int i = lo; i < hi; i++) {
      if (array[i] == wanted) {
        return i;
      }
    }
    return hi;
  }

  static void copy(Object store, int lo, int hi, Term[] target, int at) {
    if (store instanceof Term[] array) {
      System.arraycopy(array, lo, target, at, hi - lo);
    } else {
      ((Rope) store).copy(lo, hi, target, at);
    }
  }

  static @Nullable Tree toTree(Object store, int lo, int hi) {
    return store instanceof Term[] array ? Tree.leaf(array, lo, hi) : ((Rope) store).toTree(lo, hi);
  }
}
