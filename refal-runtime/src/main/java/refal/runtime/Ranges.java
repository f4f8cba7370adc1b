package refal.runtime;

/**
 * Reads ranges. A range is an expression, its <em>base</em>, and two indexes counted from the start
 * of that. Generated code keeps the three in local variables and passes them as three parameters,
 * so a part of an expression is no object until it goes into data.
 *
 * <p>A range that has grown in place reaches beyond its base. A queue's indexes run on for ever and
 * may wrap around, so only their differences are compared.
 */
@Internal
public final class Ranges {
  /** Generated code reads the array of an expression up to this long itself. */
  public static final int SHORT = 6;

  private Ranges() {}

  /** The term at an index. The JIT copies only the reading of an array into the caller. */
  public static Term at(Term base, int index) {
    Term[] array = base.array;
    return array != null ? array[base.lo + index] : atInLong(base, index);
  }

  /** The same for a small loop, which is worth the code for a rope too. */
  public static Term next(Term base, int index) {
    Term[] array = base.array;
    return array != null ? array[base.lo + index] : nextInLong(base, index);
  }

  private static Term nextInLong(Term base, int index) {
    return base instanceof LongExpr terms ? terms.read(index) : atInLong(base, index);
  }

  @OutOfLine
  private static Term atInLong(Term base, int index) {
    return base instanceof LongExpr terms ? terms.read(index) : ((SpreadContent) base).read(index);
  }

  @OutOfLine
  public static Expr slice(Term base, int from, int to) {
    Term[] array = base.array;
    Expr part;
    if (from == to) {
      return Expr.EMPTY;
    } else if (from == 0 && to == base.size) {
      part = (Expr) base;
    } else if (array != null && array.length <= Stores.SPARSE * (to - from) + Stores.SLACK) {
      part = new Expr(array, base.lo + from, to - from);
    } else {
      part = sliceOfStore(base, from, to);
    }
    // This spells out shared, which saves cold code a call.
    return Thread.currentThread() instanceof DeepThread thread && --thread.sharesLeft < 0
        ? Unsharing.of(part, thread)
        : part;
  }

  /** Every new expression that shares a store passes through this, or through {@link #slice}. */
  static Expr shared(Expr value) {
    return Thread.currentThread() instanceof DeepThread thread && --thread.sharesLeft < 0
        ? Unsharing.of(value, thread)
        : value;
  }

  @OutOfLine
  private static Expr sliceOfStore(Term base, int from, int to) {
    return base instanceof SpreadContent content
        ? content.part(from, to)
        : Stores.slice(store(base), base.lo + from, base.lo + to);
  }

  /** For an expression up to {@link #SHORT} that has no array, an equal one that has. */
  public static Expr flat(Term base) {
    return ((SpreadContent) base).spelled();
  }

  /** A range as a value of the format {@code n}. */
  public static Term pack(Term base, int from, int to) {
    return to - from == 1 ? at(base, from) : Spread.of(base, from, to);
  }

  static Object store(Term base) {
    return base.array != null ? base.array : ((Expr) base).store();
  }

  /** A new array with the terms of a range, and so many slots after them. */
  @OutOfLine
  static Term[] spaced(Term base, int from, int to, int after) {
    if (base.array != null) {
      return Chunks.spaced(0, base.array, base.lo + from, to - from, after);
    }
    Term[] terms = new Term[to - from + after];
    copy(base, from, to, terms, 0);
    return terms;
  }

  /** Copies a range into a new array. */
  @OutOfLine
  static void copy(Term base, int from, int to, Term[] target, int at) {
    Term[] array = base.array;
    if (array != null) {
      Chunks.copyTerms(array, base.lo + from, to - from, target, at);
    } else {
      Stores.copy(store(base), base.lo + from, base.lo + to, target, at);
    }
  }
}
