package refal.runtime;

/**
 * Builds a result of any shape. Generated code calls {@link #start}, {@link #put}s each term and
 * range, and calls {@link #finish}. A short result is written straight into its array. For a long
 * one the array only lists the parts, and ends with a mark that says so.
 */
@Internal
@SuppressWarnings("ReferenceEquality")
public final class Parts {
  /** The kinds of the parts are told by the bits of a {@code long}. */
  public static final int MOST = Long.SIZE - 1;

  /** Copying so many terms takes less than listing the parts and growing one of them. */
  private static final int COPIED = 128;

  private static final Term LISTED = Expr.wrap(new Term[0]);

  private Parts() {}

  @OutOfLine
  public static Term[] start(long length, int parts) {
    if (length <= COPIED) {
      return new Term[(int) length];
    }
    Term[] list = new Term[parts + 1];
    list[parts] = LISTED;
    return list;
  }

  /** Gives how many slots the term took. */
  public static int put(Term[] target, int at, Term term) {
    target[at] = term;
    return 1;
  }

  /** Gives how many slots the range took. */
  @OutOfLine
  public static int put(Term[] target, int at, Term base, int from, int to) {
    Term[] array = base.array;
    if (target.length > 0 && target[target.length - 1] == LISTED) {
      target[at] = Ranges.slice(base, from, to);
      return 1;
    } else if (array != null) {
      Chunks.copyTerms(array, base.lo + from, to - from, target, at);
    } else {
      Ranges.copy(base, from, to, target, at);
    }
    return to - from;
  }

  /**
   * Gives the result.
   *
   * @param ranges bit {@code i} is set if part {@code i} is a range
   * @param spreads whether any other part may be a spread
   */
  @OutOfLine
  public static Expr finish(Term[] target, long ranges, boolean spreads) {
    if (target.length > 0 && target[target.length - 1] == LISTED) {
      return join(target, target.length - 1, ranges);
    }
    return spreads ? ofSpreads(target) : new Expr(target, 0, target.length);
  }

  /** Takes over a short array of terms and values of the format {@code n}. */
  @OutOfLine
  public static Expr ofSpreads(Term[] values) {
    int spreads = 0;
    int last = 0;
    for (int i = 0; i < values.length; i++) {
      if (values[i].size == Kinds.SPREAD) {
        spreads++;
        last = i;
      }
    }
    if (spreads == 0) {
      return Expr.wrap(values);
    } else if (spreads == 1 && values.length <= Joins.FEW && values[last] instanceof LazySpread) {
      return SurroundedSpread.of(values, last);
    }
    return values.length <= MOST ? join(values, values.length, 0) : spelled(values);
  }

  private static Expr spelled(Term[] values) {
    ExprBuilder terms = new ExprBuilder();
    for (Term value : values) {
      terms.addAll(Spread.unpack(value));
    }
    return terms.build();
  }

  @OutOfLine
  static Expr join(Term[] parts, int count, long ranges) {
    long total = 0;
    int longest = 0;
    int longestLength = 0;
    for (int i = 0; i < count; i++) {
      if (parts[i].size == Kinds.SPREAD) {
        parts[i] = Spread.unpack(parts[i]);
        ranges |= 1L << i;
      }
      total += lengthOf(parts, ranges, i);
      if (isSet(ranges, i) && parts[i].size > longestLength) {
        longest = i;
        longestLength = parts[i].size;
      }
    }
    if (longestLength > Room.SHORT
        && LongJoins.isWorthGrowing(parts[longest], 0, longestLength, total - longestLength)) {
      return grow(parts, count, ranges, longest);
    }
    Palette palette = null;
    if (Chunks.isPackedLength(total)) {
      palette = Palette.after(Ranges.store(parts[longest]));
      palette = fit(palette, parts, count, ranges) ? palette : null;
    }
    return total > Chunks.longest(palette != null)
        ? grow(parts, count, ranges, longest)
        : flatten(parts, 0, count, ranges, Chunks.exact((int) total, palette));
  }

  private static boolean isSet(long bits, int index) {
    return (bits >>> index & 1) != 0;
  }

  @OutOfLine
  private static boolean fit(Palette palette, Term[] parts, int count, long ranges) {
    for (int i = 0; i < count; i++) {
      Term part = parts[i];
      boolean fits =
          isSet(ranges, i)
              ? Stores.fit(palette, Ranges.store(part), part.lo, part.lo + part.size)
              : palette.admit(part) != 0;
      if (!fits) {
        return false;
      }
    }
    return true;
  }

  /** Adds the other parts to the longest, with neighbours that are short in one step. */
  @OutOfLine
  private static Expr grow(Term[] parts, int count, long ranges, int longest) {
    Expr result = (Expr) parts[longest];
    for (int from = longest + 1, to; from < count; from = to) {
      to = endOfRun(parts, ranges, from, count, 1);
      result = result.concat(run(parts, from, to, ranges));
    }
    for (int to = longest, from; to > 0; to = from) {
      from = endOfRun(parts, ranges, to - 1, -1, -1) + 1;
      result = run(parts, from, to, ranges).concat(result);
    }
    return result;
  }

  /** Where the run of one part, or of several that are short together, ends in a direction. */
  private static int endOfRun(Term[] parts, long ranges, int first, int limit, int step) {
    int end = first + step;
    for (long length = lengthOf(parts, ranges, first); end != limit; end += step) {
      length += lengthOf(parts, ranges, end);
      if (length >= Chunks.SHORTEST_PACKED) {
        break;
      }
    }
    return end;
  }

  @OutOfLine
  private static Expr run(Term[] parts, int from, int to, long ranges) {
    if (to - from == 1) {
      return isSet(ranges, from) ? (Expr) parts[from] : Spread.unpack(parts[from]);
    }
    int length = 0;
    for (int i = from; i < to; i++) {
      length += lengthOf(parts, ranges, i);
    }
    return flatten(parts, from, to, ranges, new Term[length]);
  }

  private static int lengthOf(Term[] parts, long ranges, int index) {
    return isSet(ranges, index) ? parts[index].size : 1;
  }

  @OutOfLine
  private static Expr flatten(Term[] parts, int from, int to, long ranges, Object chunk) {
    int at = 0;
    for (int i = from; i < to; i++) {
      Term part = parts[i];
      if (isSet(ranges, i)) {
        Stores.copy(Ranges.store(part), part.lo, part.lo + part.size, chunk, at);
        at += part.size;
      } else {
        Chunks.set(chunk, at++, part);
      }
    }
    return Stores.view(chunk, 0, at);
  }
}
