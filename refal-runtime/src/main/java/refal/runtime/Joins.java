package refal.runtime;

import java.util.Objects;

/** Builds expressions from ranges of stores. */
@Internal
public final class Joins {
  /** A result up to this long is copied into an array that fits it exactly. */
  private static final int FEW = 12;

  /** An expression up to this long is copied whole when its middle changes. */
  private static final int COPIED_EDIT = 96;

  private Joins() {}

  public static Expr append(Object store, int lo, int hi, Term last) {
    return store instanceof Term[] array && Chunks.claim(array, hi, last)
        ? new Expr(store, lo, hi + 1)
        : appendOtherwise(store, lo, hi, last);
  }

  public static Expr prepend(Object store, int lo, int hi, Term first) {
    return store instanceof Term[] array && Chunks.claim(array, lo - 1, first)
        ? new Expr(store, lo - 1, hi)
        : prependOtherwise(store, lo, hi, first);
  }

  /** Most short expressions that gain a term are nodes of a tree, and never gain another. */
  @OutOfLine
  private static Expr appendOtherwise(Object store, int lo, int hi, Term last) {
    if (hi - lo >= FEW) {
      return claimAfter(store, hi, last)
          ? new Expr(store, lo, hi + 1)
          : moveAndAppend(store, lo, hi, last);
    }
    Term[] terms = new Term[hi - lo + 1];
    Stores.copy(store, lo, hi, terms, 0);
    terms[hi - lo] = last;
    return Expr.wrap(terms);
  }

  @OutOfLine
  private static Expr prependOtherwise(Object store, int lo, int hi, Term first) {
    if (hi - lo >= FEW) {
      return claimBefore(store, lo, first)
          ? new Expr(store, lo - 1, hi)
          : moveAndPrepend(store, lo, hi, first);
    }
    Term[] terms = new Term[hi - lo + 1];
    terms[0] = first;
    Stores.copy(store, lo, hi, terms, 1);
    return Expr.wrap(terms);
  }

  /** Makes the position {@code hi} of a store hold a term, if that can be done in place. */
  public static boolean claimAfter(Object store, int hi, Term term) {
    Object chunk = store;
    int index = hi;
    if (store instanceof Rope rope) {
      chunk = rope.tail;
      index = hi < rope.end ? -1 : hi + rope.tailShift;
    }
    return Chunks.claim(chunk, index, term);
  }

  /** The same for the position before {@code lo}. */
  public static boolean claimBefore(Object store, int lo, Term term) {
    Object chunk = store;
    int index = lo - 1;
    if (store instanceof Rope rope) {
      chunk = rope.head;
      index = lo > rope.start ? -1 : lo - 1 + rope.headShift;
    }
    return Chunks.claim(chunk, index, term);
  }

  /** Makes the positions from {@code hi} on hold a range, if that can be done in place. */
  public static boolean claimAllAfter(Object store, int hi, Object added, int from, int to) {
    return store instanceof Rope rope
        ? hi >= rope.end && Chunks.claimAll(rope.tail, hi + rope.tailShift, added, from, to)
        : Chunks.claimAll(store, hi, added, from, to);
  }

  /** The same for the positions before {@code lo}. */
  public static boolean claimAllBefore(Object store, int lo, Object added, int from, int to) {
    int first = lo - (to - from);
    return store instanceof Rope rope
        ? lo <= rope.start && Chunks.claimAll(rope.head, first + rope.headShift, added, from, to)
        : Chunks.claimAll(store, first, added, from, to);
  }

  /** Adds a term, or a value of the format {@code n}, in a store that has room for more. */
  @OutOfLine
  public static Expr moveAndAppend(Object store, int lo, int hi, Term last) {
    return last instanceof Spread
        ? Stores.slice(store, lo, hi).concat(Spread.unpack(last))
        : Room.add(true, store, lo, hi, last, 1);
  }

  @OutOfLine
  public static Expr moveAndPrepend(Object store, int lo, int hi, Term first) {
    return first instanceof Spread
        ? Spread.unpack(first).concat(Stores.slice(store, lo, hi))
        : Room.add(false, store, lo, hi, first, 1);
  }

  /** Joins two ranges of one store around something else, as an edit in the middle does. */
  @OutOfLine
  public static Expr splice(Object store, int lo, int cutLo, Expr middle, int cutHi, int hi) {
    long total = (long) cutLo - lo + middle.length() + hi - cutHi;
    if (total <= COPIED_EDIT) {
      Term[] terms = new Term[(int) total];
      Stores.copy(store, lo, cutLo, terms, 0);
      Stores.copy(middle.store, middle.lo, middle.hi, terms, cutLo - lo);
      Stores.copy(store, cutHi, hi, terms, terms.length - (hi - cutHi));
      return Expr.wrap(terms);
    }
    if (cutLo > cutHi || cutHi - cutLo > COPIED_EDIT || middle.length() > COPIED_EDIT) {
      return Stores.slice(store, lo, cutLo).concat(middle).concat(Stores.slice(store, cutHi, hi));
    }
    Tree whole = Objects.requireNonNull(Stores.toTree(store, lo, hi));
    return Rope.of(Objects.requireNonNull(whole.splice(cutLo - lo, cutHi - lo, middle)));
  }

  @OutOfLine
  public static Expr concat(Object left, int leftLo, int leftHi, Object right, int lo, int hi) {
    int leftLength = leftHi - leftLo;
    int rightLength = hi - lo;
    if (leftLength == 0 || rightLength == 0) {
      return leftLength == 0 ? Stores.slice(right, lo, hi) : Stores.slice(left, leftLo, leftHi);
    }
    if (left == right && leftHi == lo) {
      return Stores.slice(left, leftLo, hi);
    }
    long total = (long) leftLength + rightLength;
    if (total > FEW && Math.min(leftLength, rightLength) <= Room.SHORT) {
      return rightLength <= leftLength
          ? addAll(true, left, leftLo, leftHi, right, lo, hi)
          : addAll(false, right, lo, hi, left, leftLo, leftHi);
    }
    boolean packed =
        isPackedLength(total)
            && Stores.canPack(left, leftLo, leftHi)
            && Stores.canPack(right, lo, hi);
    if (total > Chunks.longest(packed)) {
      Tree joined = Tree.join(Stores.toTree(left, leftLo, leftHi), Stores.toTree(right, lo, hi));
      return Rope.of(Objects.requireNonNull(joined));
    }
    Object chunk = Chunks.exact((int) total, packed);
    Stores.copy(left, leftLo, leftHi, chunk, 0);
    Stores.copy(right, lo, hi, chunk, leftLength);
    return new Expr(chunk, 0, (int) total);
  }

  private static boolean isPackedLength(long length) {
    return length >= Chunks.SHORTEST_PACKED && length <= Chunks.LONGEST_PACKED;
  }

  /** Adds a few terms after or before a range: one by one, until there is room for the rest. */
  @OutOfLine
  private static Expr addAll(
      boolean after, Object store, int lo, int hi, Object added, int from, int to) {
    while (from < to) {
      int count = to - from;
      if (count > 1 && after && claimAllAfter(store, hi, added, from, to)) {
        return new Expr(store, lo, hi + count);
      }
      if (count > 1 && !after && claimAllBefore(store, lo, added, from, to)) {
        return new Expr(store, lo - count, hi);
      }
      Term term = Stores.at(added, after ? from++ : --to);
      if (after ? claimAfter(store, hi, term) : claimBefore(store, lo, term)) {
        hi += after ? 1 : 0;
        lo -= after ? 0 : 1;
      } else {
        Expr moved = Room.add(after, store, lo, hi, term, count);
        store = moved.store;
        lo = moved.lo;
        hi = moved.hi;
      }
    }
    return new Expr(store, lo, hi);
  }

  /** Adds a value of the format {@code n}. */
  public static Expr appendSpread(Expr left, Term value) {
    return value instanceof Spread ? left.concat(Spread.unpack(value)) : left.append(value);
  }

  public static Expr prependSpread(Expr right, Term value) {
    return value instanceof Spread ? Spread.unpack(value).concat(right) : right.prepend(value);
  }

  /** Takes over a short array of terms and values of the format {@code n}. */
  public static Expr wrapSpreads(Term[] parts) {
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
  @OutOfLine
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
    if (longestLength > Room.SHORT && total - longestLength <= Room.SHORT) {
      return grow(parts, spliced, longest);
    }
    boolean packed = isPackedLength(total) && canPack(parts, spliced);
    return total > Chunks.longest(packed)
        ? grow(parts, spliced, longest)
        : flatten(parts, spliced, Chunks.exact((int) total, packed));
  }

  private static boolean isSet(long bits, int index) {
    return (bits >>> index & 1) != 0;
  }

  private static boolean canPack(Term[] parts, long spliced) {
    for (int i = 0; i < parts.length; i++) {
      boolean fits =
          (isSet(spliced, i) && parts[i] instanceof Expr part)
              ? Stores.canPack(part.store, part.lo, part.hi)
              : Packed.accepts(parts[i]);
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  @OutOfLine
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

  private static Expr flatten(Term[] parts, long spliced, Object chunk) {
    int at = 0;
    for (int i = 0; i < parts.length; i++) {
      if (isSet(spliced, i)) {
        Expr part = (Expr) parts[i];
        Stores.copy(part.store, part.lo, part.hi, chunk, at);
        at += part.length();
      } else {
        Chunks.set(chunk, at++, parts[i]);
      }
    }
    return new Expr(chunk, 0, at);
  }
}
