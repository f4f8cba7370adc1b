package refal.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Does what {@link Joins} does, for parts that are long, or in no array, or spreads. */
@SuppressWarnings("ReferenceEquality")
final class LongJoins {
  /** An expression up to this long is copied whole when its middle changes. */
  static final int COPIED_EDIT = 96;

  private LongJoins() {}

  /** A range with a term after it or before it. */
  @OutOfLine
  static Expr add(boolean after, Term base, int from, int to, Term term) {
    LazySpread source = SpreadContent.sourceOf(base, from, to);
    if (source != null) {
      return after ? Joins.of(source, term) : Joins.of(term, source);
    } else if (term instanceof LazySpread && to - from < Joins.FEW) {
      return after
          ? ofValues(null, null, null, base, from, to, term, null)
          : ofValues(term, null, null, base, from, to, null, null);
    } else if (term.size == Kinds.SPREAD) {
      Expr added = Spread.unpack(term);
      return after
          ? Joins.concat(base, from, to, added, 0, added.size)
          : Joins.concat(added, 0, added.size, base, from, to);
    } else if (Growth.claim(after, base, after ? to : from - 1, term)) {
      return Ranges.slice(base, after ? from : from - 1, after ? to + 1 : to);
    } else if (to - from < Joins.FEW) {
      Term[] terms = new Term[to - from + 1];
      Ranges.copy(base, from, to, terms, after ? 0 : 1);
      terms[after ? to - from : 0] = term;
      return Expr.wrap(terms);
    }
    Object store = Ranges.store(base);
    return Ranges.shared(
        Room.add(after, store, base.lo + from, base.lo + to, term, 1, Room.NO_MORE, 0));
  }

  @OutOfLine
  static Expr surround(
      @Nullable Term first,
      @Nullable Term second,
      @Nullable Term third,
      Term base,
      int from,
      int to,
      @Nullable Term next,
      @Nullable Term last) {
    if (to - from < Joins.FEW || SpreadContent.sourceOf(base, from, to) != null) {
      return ofValues(first, second, third, base, from, to, next, last);
    }
    int before = Joins.count(first, second, third);
    int after = Joins.count(next, last, null);
    for (int i = 0; i < after; i++) {
      Term term = Objects.requireNonNull(i == 0 ? next : last);
      base = extend(true, base, from, to, term, after - i);
      to += Spread.width(term);
    }
    for (int i = before; i > 0; i--) {
      Term term = Objects.requireNonNull(i == 1 ? first : i == 2 ? second : third);
      base = extend(false, base, from, to, term, i);
      from -= Spread.width(term);
    }
    return Ranges.slice(base, from, to);
  }

  /** For a range that is short, or is a lazy spread's. */
  @OutOfLine
  private static Expr ofValues(
      @Nullable Term first,
      @Nullable Term second,
      @Nullable Term third,
      Term base,
      int from,
      int to,
      @Nullable Term next,
      @Nullable Term last) {
    LazySpread source = SpreadContent.sourceOf(base, from, to);
    int before = Joins.count(first, second, third);
    int after = Joins.count(next, last, null);
    Term[] values = new Term[before + (source != null ? 1 : to - from) + after];
    if (source != null) {
      values[before] = source;
    } else {
      Ranges.copy(base, from, to, values, before);
    }
    Joins.putAround(values, first, second, third, next, last);
    return Parts.ofSpreads(values);
  }

  @OutOfLine
  private static Term extend(boolean after, Term base, int from, int to, Term term, int needed) {
    if (term.size == Kinds.SPREAD) {
      return after
          ? Growth.addSpreadLast(base, from, to, term)
          : Growth.addSpreadFirst(base, from, to, term);
    }
    return Growth.claim(after, base, after ? to : from - 1, term)
        ? base
        : Growth.move(after, base, from, to, term, needed, Room.NO_MORE);
  }

  /** Neither range is empty. */
  @OutOfLine
  static Expr concat(Term left, int leftFrom, int leftTo, Term right, int from, int to) {
    int leftLength = leftTo - leftFrom;
    int rightLength = to - from;
    long total = (long) leftLength + rightLength;
    if (areAdjacent(left, leftTo, right, from)) {
      return Ranges.slice(left, leftFrom, leftTo + rightLength);
    } else if (total <= Joins.FEW || (total <= Room.SHORT && isEven(leftLength, rightLength))) {
      Term[] terms = Ranges.spaced(left, leftFrom, leftTo, rightLength);
      Ranges.copy(right, from, to, terms, leftLength);
      return Expr.wrap(terms);
    } else if (isWorthGrowing(left, leftFrom, leftLength, rightLength)) {
      Term base = Growth.addAll(true, left, leftFrom, leftTo, right, from, to, Room.NO_MORE);
      return Ranges.slice(base, leftFrom, leftTo + rightLength);
    } else if (isWorthGrowing(right, from, rightLength, leftLength)) {
      Term base = Growth.addAll(false, right, from, to, left, leftFrom, leftTo, Room.NO_MORE);
      return Ranges.slice(base, from - leftLength, to);
    }
    return concatLong(
        Ranges.store(left),
        left.lo + leftFrom,
        leftLength,
        Ranges.store(right),
        right.lo + from,
        rightLength);
  }

  /** Neither range is empty. */
  @OutOfLine
  static Expr between(
      Term left, int leftFrom, int leftTo, Term term, Term right, int from, int to) {
    Term[] parts = {Ranges.slice(left, leftFrom, leftTo), term, Ranges.slice(right, from, to)};
    return Parts.join(parts, parts.length, 0b101);
  }

  private static boolean areAdjacent(Term left, int leftTo, Term right, int from) {
    return left.lo + leftTo == right.lo + from
        && (left == right || (left.array != null && left.array == right.array));
  }

  /**
   * Whether a range had better take so many terms in than be copied with them. A list that fits an
   * array takes few, since it may become a rope, which is slower to search. A text is one anyway.
   */
  static boolean isWorthGrowing(Term base, int from, int length, long added) {
    return added <= Math.min(length, Room.SHORT)
        || (base.array == null
            && added <= Math.min(length, Chunks.SHORTEST_PACKED - 1)
            && (length > Chunks.LONGEST_ARRAY || Ranges.at(base, from).isSymbol()));
  }

  /** Whether copying both costs little more than copying the shorter. */
  private static boolean isEven(int a, int b) {
    return Math.max(a, b) <= 4 * Math.min(a, b);
  }

  @OutOfLine
  private static Expr concatLong(
      Object left, int leftLo, int leftLength, Object right, int lo, int length) {
    long total = (long) leftLength + length;
    Palette palette = Chunks.isPackedLength(total) ? Palette.after(left) : null;
    if (palette != null
        && !(Stores.fit(palette, left, leftLo, leftLo + leftLength)
            && Stores.fit(palette, right, lo, lo + length))) {
      palette = null;
    }
    if (total > Chunks.longest(palette != null)) {
      Tree joined =
          Tree.join(
              Stores.toTree(left, leftLo, leftLo + leftLength),
              Stores.toTree(right, lo, lo + length));
      return Ranges.shared(Rope.of(Objects.requireNonNull(joined)));
    }
    Object chunk = Chunks.exact((int) total, palette);
    Stores.copy(left, leftLo, leftLo + leftLength, chunk, 0);
    Stores.copy(right, lo, lo + length, chunk, leftLength);
    return Stores.view(chunk, 0, (int) total);
  }

  @OutOfLine
  static Expr splice(Term base, int from, int cutFrom, Expr middle, int cutTo, int to) {
    if (!isSmallEdit(cutTo - cutFrom, middle.size)) {
      Expr start = Joins.concat(base, from, cutFrom, middle, 0, middle.size);
      return Joins.concat(start, 0, start.size, base, cutTo, to);
    }
    return Ranges.shared(edited(base, from, cutFrom, middle, cutTo, to, 0));
  }

  static boolean isSmallEdit(int cut, int added) {
    return cut >= 0 && cut <= COPIED_EDIT && added <= COPIED_EDIT;
  }

  /** For a small edit of a long range. It gives a rope's base, in which that starts at an index. */
  @OutOfLine
  static Expr edited(Term base, int from, int cutFrom, Expr middle, int cutTo, int to, int first) {
    Object store = Ranges.store(base);
    int lo = base.lo;
    Expr inside =
        store instanceof Rope rope
            ? rope.editedInside(lo + from, lo + cutFrom, middle, lo + cutTo, lo + to, first)
            : null;
    if (inside != null) {
      return inside;
    }
    Tree whole = Objects.requireNonNull(Stores.toTree(store, lo + from, lo + to));
    Tree edited = Objects.requireNonNull(whole.splice(cutFrom - from, cutTo - from, middle));
    return Stores.indexed(Rope.around(edited), 0, edited.length, first);
  }
}
