package refal.runtime;

/**
 * The commonest methods of {@link Growth}, in a form that the JIT copies into its caller. That pays
 * in a small loop. In a large method it only makes the JIT late.
 */
@Internal
public final class QuickGrowth {
  private QuickGrowth() {}

  public static Term addLast(Term base, int from, int to, Term term) {
    return Growth.claim(true, base, to, term)
        ? base
        : Growth.move(true, base, from, to, term, 1, Room.MANY);
  }

  public static Term addFirst(Term base, int from, int to, Term term) {
    return Growth.claim(false, base, from - 1, term)
        ? base
        : Growth.move(false, base, from, to, term, 1, Room.MANY);
  }

  public static Term addLast(Term base, int from, int to, Term term, Term input, int at, int end) {
    return Growth.claim(true, base, to, term)
        ? base
        : Growth.follow(base, from, to, term, input, at, end);
  }
}
