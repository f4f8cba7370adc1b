package refal.runtime;

import java.util.Objects;

/** Builds expressions from ranges of stores. */
@Internal
public final class Joins {
  /** A part up to this long is added to its neighbour term by term. */
  private static final int FEW = 12;

  /** An expression up to this long is copied when it cannot grow in place. */
  private static final int SHORT = 48;

  private Joins() {}

  public static Expr append(Object store, int lo, int hi, Term last) {
    return claimAfter(store, hi, last)
        ? new Expr(store, lo, hi + 1)
        : appendElsewhere(store, lo, hi, last);
  }

  public static Expr prepend(Object store, int lo, int hi, Term first) {
    return claimBefore(store, lo, first)
        ? new Expr(store, lo - 1, hi)
        : prependElsewhere(store, lo, hi, first);
  }

  /** Most short expressions that gain a term are nodes of a tree, and never gain another. */
  private static Expr appendElsewhere(Object store, int lo, int hi, Term last) {
    if (hi - lo >= FEW) {
      return moveAndAppend(store, lo, hi, last);
    }
    Term[] terms = new Term[hi - lo + 1];
    Stores.copy(store, lo, hi, terms, 0);
    terms[hi - lo] = last;
    return Expr.wrap(terms);
  }

  private static Expr prependElsewhere(Object store, int lo, int hi, Term first) {
    if (hi - lo >= FEW) {
      return moveAndPrepend(store, lo, hi, first);
    }
    Term[] terms = new Term[hi - lo + 1];
    terms[0] = first;
    Stores.copy(store, lo, hi, terms, 1);
    return Expr.wrap(terms);
  }

  /** Makes the position {@code hi} of a store hold a term, if that can be done in place. */
  public static boolean claimAfter(Object store, int hi, Term term) {
    return store instanceof Term[] array
        ? Margin.claim(array, hi, term)
        : ((Rope) store).claimAfter(hi, term);
  }

  /** The same for the position before {@code lo}. */
  public static boolean claimBefore(Object store, int lo, Term term) {
    return store instanceof Term[] array
        ? Margin.claim(array, lo - 1, term)
        : ((Rope) store).claimBefore(lo, term);
  }

  /** Adds a term, or a value of the format {@code n}, in a store that has room for more. */
  public static Expr moveAndAppend(Object store, int lo, int hi, Term last) {
    if (last instanceof Spread) {
      return Stores.slice(store, lo, hi).concat(Spread.unpack(last));
    }
    Expr moved = withRoomAfter(store, lo, hi, 1);
    claimAfter(moved.store, moved.hi, last);
    return new Expr(moved.store, moved.lo, moved.hi + 1);
  }

  public static Expr moveAndPrepend(Object store, int lo, int hi, Term first) {
    if (first instanceof Spread) {
      return Spread.unpack(first).concat(Stores.slice(store, lo, hi));
    }
    Expr moved = withRoomBefore(store, lo, hi, 1);
    claimBefore(moved.store, moved.lo, first);
    return new Expr(moved.store, moved.lo - 1, moved.hi);
  }

  static Expr withRoomAfter(Expr value, int needed) {
    return withRoomAfter(value.store, value.lo, value.hi, needed);
  }

  private static Expr withRoomAfter(Object store, int lo, int hi, int needed) {
    int length = hi - lo;
    boolean contested = !(store instanceof Term[] array) || Margin.isContested(array, hi);
    if (length > (contested ? SHORT : Stores.CHUNK / 2)) {
      return store instanceof Rope rope
          ? rope.withRoomAfter(lo, hi, needed)
          : ropeOf((Term[]) store, lo, hi).withRoomAfter(0, length, needed);
    }
    int before = hasRoomBefore(store, lo) ? length / 2 : 0;
    Term[] array = Margin.newArray(before + length + needed + room(length, contested));
    Stores.copy(store, lo, hi, array, 1 + before);
    return new Expr(array, 1 + before, 1 + before + length);
  }

  static Expr withRoomBefore(Expr value, int needed) {
    return withRoomBefore(value.store, value.lo, value.hi, needed);
  }

  private static Expr withRoomBefore(Object store, int lo, int hi, int needed) {
    int length = hi - lo;
    boolean contested = !(store instanceof Term[] array) || Margin.isContested(array, lo - 1);
    if (length > (contested ? SHORT : Stores.CHUNK / 2)) {
      return store instanceof Rope rope
          ? rope.withRoomBefore(lo, hi, needed)
          : ropeOf((Term[]) store, lo, hi).withRoomBefore(0, length, needed);
    }
    int before = needed + room(length, contested);
    Term[] array = Margin.newArray(before + length + (hasRoomAfter(store, hi) ? length / 2 : 0));
    Stores.copy(store, lo, hi, array, 1 + before);
    return new Expr(array, 1 + before, 1 + before + length);
  }

  private static Rope ropeOf(Term[] array, int lo, int hi) {
    return Rope.around(new Tree.Leaf(array, lo, hi - lo));
  }

  /** An expression that filled its array is growing; one that lost a slot may lose the next too. */
  private static int room(int length, boolean contested) {
    return contested ? 2 : length + Math.max(length / 2, 6);
  }

  // An expression that grows at both ends keeps room at both.
  private static boolean hasRoomBefore(Object store, int lo) {
    return store instanceof Term[] array && lo > 0 && array[lo - 1] == null;
  }

  private static boolean hasRoomAfter(Object store, int hi) {
    return store instanceof Term[] array && hi < array.length && array[hi] == null;
  }

  public static Expr concat(Object left, int leftLo, int leftHi, Object right, int lo, int hi) {
    int leftLength = leftHi - leftLo;
    int rightLength = hi - lo;
    if (leftLength == 0 || rightLength == 0) {
      return leftLength == 0 ? Stores.slice(right, lo, hi) : Stores.slice(left, leftLo, leftHi);
    }
    if (left == right && leftHi == lo) {
      return Stores.slice(left, leftLo, hi);
    }
    if (leftLength <= FEW && rightLength <= FEW - leftLength) {
      return copyOf(left, leftLo, leftHi, right, lo, hi);
    }
    if (rightLength <= SHORT && rightLength <= leftLength) {
      return appendAll(left, leftLo, leftHi, right, lo, hi);
    }
    if (leftLength <= SHORT) {
      return prependAll(left, leftLo, leftHi, right, lo, hi);
    }
    if (leftLength <= Stores.CHUNK - rightLength) {
      return copyOf(left, leftLo, leftHi, right, lo, hi);
    }
    Tree joined = Tree.join(Stores.toTree(left, leftLo, leftHi), Stores.toTree(right, lo, hi));
    return Rope.of(Objects.requireNonNull(joined));
  }

  private static Expr appendAll(Object store, int lo, int hi, Object added, int from, int to) {
    for (int i = from; i < to; i++) {
      Term term = Stores.at(added, i);
      if (!claimAfter(store, hi, term)) {
        Expr moved = withRoomAfter(store, lo, hi, to - i);
        store = moved.store;
        lo = moved.lo;
        hi = moved.hi;
        claimAfter(store, hi, term);
      }
      hi++;
    }
    return new Expr(store, lo, hi);
  }

  private static Expr prependAll(Object added, int from, int to, Object store, int lo, int hi) {
    for (int i = to - 1; i >= from; i--) {
      Term term = Stores.at(added, i);
      if (!claimBefore(store, lo, term)) {
        Expr moved = withRoomBefore(store, lo, hi, i - from + 1);
        store = moved.store;
        lo = moved.lo;
        hi = moved.hi;
        claimBefore(store, lo, term);
      }
      lo--;
    }
    return new Expr(store, lo, hi);
  }

  private static Expr copyOf(Object left, int leftLo, int leftHi, Object right, int lo, int hi) {
    Term[] terms = new Term[leftHi - leftLo + hi - lo];
    Stores.copy(left, leftLo, leftHi, terms, 0);
    Stores.copy(right, lo, hi, terms, leftHi - leftLo);
    return Expr.wrap(terms);
  }

  /** Adds a value of the format {@code n}. */
  public static Expr appendPacked(Expr left, Term value) {
    return value instanceof Spread ? left.concat(Spread.unpack(value)) : left.append(value);
  }

  public static Expr prependPacked(Expr right, Term value) {
    return value instanceof Spread ? Spread.unpack(value).concat(right) : right.prepend(value);
  }

  /** Takes over a short array of terms and values of the format {@code n}. */
  public static Expr wrapPacked(Term[] parts) {
    for (Term part : parts) {
      if (part instanceof Spread) {
        return join(parts, 0);
      }
    }
    return Expr.wrap(parts);
  }

  /**
   * Joins the parts of a result in one step, and takes over their array.
   *
   * @param spliced bit {@code i} is set if part {@code i} is an expression to splice in, rather
   *     than a term or a value of the format {@code n}
   */
  public static Expr join(Term[] parts, long spliced) {
    long total = 0;
    int longest = -1;
    int longestLength = 0;
    for (int i = 0; i < parts.length; i++) {
      if (parts[i] instanceof Spread) {
        parts[i] = Spread.unpack(parts[i]);
        spliced |= 1L << i;
      }
      int length = isSet(spliced, i) ? ((Expr) parts[i]).length() : 1;
      total += length;
      if (length > longestLength && isSet(spliced, i)) {
        longest = i;
        longestLength = length;
      }
    }
    boolean growsOne = total > FEW && total - longestLength <= Math.min(SHORT, longestLength);
    return growsOne || total > Stores.CHUNK
        ? grow(parts, spliced, longest)
        : flatten(parts, spliced, (int) total);
  }

  private static boolean isSet(long bits, int index) {
    return (bits >>> index & 1) != 0;
  }

  private static Expr grow(Term[] parts, long spliced, int longest) {
    Expr result = (Expr) parts[longest];
    for (int i = longest + 1; i < parts.length; i++) {
      result = isSet(spliced, i) ? result.concat((Expr) parts[i]) : result.append(parts[i]);
    }
    for (int i = longest - 1; i >= 0; i--) {
      result = isSet(spliced, i) ? ((Expr) parts[i]).concat(result) : result.prepend(parts[i]);
    }
    return result;
  }

  private static Expr flatten(Term[] parts, long spliced, int total) {
    Term[] terms = new Term[total];
    int at = 0;
    for (int i = 0; i < parts.length; i++) {
      if (isSet(spliced, i)) {
        Expr part = (Expr) parts[i];
        Stores.copy(part.store, part.lo, part.hi, terms, at);
        at += part.length();
      } else {
        terms[at++] = parts[i];
      }
    }
    return Expr.wrap(terms);
  }
}
