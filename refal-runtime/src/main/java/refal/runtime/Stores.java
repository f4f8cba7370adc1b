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

  /**
   * Skips the positions of a range at which two terms cannot start, and gives the next position, or
   * {@code hi}. The terms are such that identity decides equality, and the second may be absent.
   */
  public static int skipTo(Object store, int lo, int hi, Term first, @Nullable Term second) {
    return store instanceof Term[] array
        ? skipTo(array, lo, hi, first, second)
        : ((Rope) store).skipTo(lo, hi, first, second);
  }

  @SuppressWarnings("ReferenceEquality")
  static int skipTo(Term[] array, int lo, int hi, Term first, @Nullable Term second) {
    if (second == null) {
      for (int i = lo; i < hi; i++) {
        if (array[i] == first) {
          return i;
        }
      }
      return hi;
    }
    for (int i = lo; i < hi - 1; i++) {
      if (array[i] == first && array[i + 1] == second) {
        return i;
      }
    }
    return lo < hi && array[hi - 1] == first ? hi - 1 : hi;
  }

  /** The same for one term of any kind. It skips nothing unless identity decides equality. */
  public static int skipToAny(Object store, int lo, int hi, Term first) {
    return first instanceof Char || first instanceof Word ? skipTo(store, lo, hi, first, null) : lo;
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
