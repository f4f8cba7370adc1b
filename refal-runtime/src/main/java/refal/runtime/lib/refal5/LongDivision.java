package refal.runtime.lib.refal5;

import java.math.BigInteger;
import refal.runtime.Term;

/**
 * Spells a long number in decimal by dividing it again and again. That is quadratic, but one small
 * loop, which is done before the JDK's cleverer method has even been compiled.
 */
final class LongDivision {
  /** Beyond this the JDK's method wins. */
  private static final int MOST_BITS = 1 << 19;

  private static final long GROUP = 1_000_000_000;
  private static final int GROUP_DIGITS = 9;

  /** Each pass makes this many divisions, which the processor overlaps. */
  private static final int GROUPS_A_PASS = 4;

  private final int[] rest;
  private final char[] text;
  private int restStart;
  private int textStart;

  private LongDivision(int[] macrodigits) {
    rest = macrodigits;
    text = new char[macrodigits.length * 10 + GROUP_DIGITS * GROUPS_A_PASS + 1];
    textStart = text.length;
  }

  /** For a {@link Medium} or a {@link Huge}. */
  static String decimal(Term number) {
    if (number instanceof Medium medium) {
      return new LongDivision(medium.digits.clone()).digits(medium.negative);
    }
    BigInteger value = Numbers.toBig(number);
    return value.bitLength() > MOST_BITS
        ? value.toString()
        : new LongDivision(Macrodigits.of(value)).digits(value.signum() < 0);
  }

  private String digits(boolean negative) {
    while (restStart < rest.length) {
      divide();
      while (restStart < rest.length && rest[restStart] == 0) {
        restStart++;
      }
    }
    while (text[textStart] == '0') {
      textStart++;
    }
    if (negative) {
      text[--textStart] = '-';
    }
    return new String(text, textStart, text.length - textStart);
  }

  /** Each division takes the digits of the quotient before it as they appear. */
  private void divide() {
    long first = 0;
    long second = 0;
    long third = 0;
    long fourth = 0;
    for (int i = restStart; i < rest.length; i++) {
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
    prependGroup((int) first);
    prependGroup((int) second);
    prependGroup((int) third);
    prependGroup((int) fourth);
  }

  private void prependGroup(int group) {
    for (int i = 0, left = group; i < GROUP_DIGITS; i++, left /= 10) {
      text[--textStart] = (char) ('0' + left % 10);
    }
  }
}
