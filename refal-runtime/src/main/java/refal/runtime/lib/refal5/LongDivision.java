package refal.runtime.lib.refal5;

import refal.runtime.Expr;
import refal.runtime.Term;

/**
 * Spells a long number in decimal by dividing it again and again. That is quadratic, but one small
 * loop, which is done before the JDK's cleverer method has even been compiled.
 */
final class LongDivision {
  /** Beyond so many macrodigits the JDK's method wins. */
  private static final int MOST_DIGITS = 1 << 14;

  static final long GROUP = 1_000_000_000;
  static final int GROUP_DIGITS = 9;

  /** Each pass makes this many divisions, which the processor overlaps. */
  private static final int GROUPS_A_PASS = 4;

  private final int[] rest;
  private int restCount;

  /** Least significant first. */
  private final int[] groups;

  private int groupCount;

  private LongDivision(int[] macrodigits, int count) {
    rest = macrodigits;
    restCount = count;
    groups = new int[count + count / 8 + GROUPS_A_PASS + 1];
  }

  /** For a number of two macrodigits or more. */
  static Expr decimal(Term number) {
    Term known = Numbers.settled(number);
    int count = Numbers.count(known);
    return count > MOST_DIGITS
        ? Expr.chars(Numbers.toBig(known).toString())
        : new LongDivision(Numbers.macrodigits(known).clone(), count)
            .digits(Numbers.isNegative(known));
  }

  private Expr digits(boolean negative) {
    while (restCount > 0) {
      divide();
      while (restCount > 0 && rest[restCount - 1] == 0) {
        restCount--;
      }
    }
    while (groups[groupCount - 1] == 0) {
      groupCount--;
    }
    int first = negative ? 1 : 0;
    int end = first + Decimal.width(groups[groupCount - 1]);
    Term[] text = new Term[end + (groupCount - 1) * GROUP_DIGITS];
    text[0] = Numeral.MINUS;
    for (int i = groupCount - 1; i >= 0; i--, first = end, end += GROUP_DIGITS) {
      Decimal.spell(groups[i], text, first, end);
    }
    return Expr.takeOver(text);
  }

  /** Each division takes the digits of the quotient before it as they appear. */
  private void divide() {
    long first = 0;
    long second = 0;
    long third = 0;
    long fourth = 0;
    for (int i = restCount - 1; i >= 0; i--) {
      first = (first << 32) | (rest[i] & Numbers.MACRODIGIT);
      long digit = first / GROUP;
      first -= digit * GROUP;
      second = (second << 32) | digit;
      digit = second / GROUP;
      second -= digit * GROUP;
      third = (third << 32) | digit;
      digit = third / GROUP;
      third -= digit * GROUP;
      fourth = (fourth << 32) | digit;
      digit = fourth / GROUP;
      fourth -= digit * GROUP;
      rest[i] = (int) digit;
    }
    groups[groupCount++] = (int) first;
    groups[groupCount++] = (int) second;
    groups[groupCount++] = (int) third;
    groups[groupCount++] = (int) fourth;
  }
}
