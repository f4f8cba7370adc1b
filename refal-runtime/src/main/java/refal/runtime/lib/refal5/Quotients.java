package refal.runtime.lib.refal5;

import static refal.runtime.lib.refal5.Numbers.MACRODIGIT;

import refal.runtime.OutOfLine;

/** Divides {@link Macrodigits}, by a divisor that is not zero. */
final class Quotients {
  private static final double BASE = 0x1p32;

  /**
   * A digit of the quotient is guessed in floating point, to within 2^-18. With this added, the
   * guess is never too low, and seldom one too high.
   */
  private static final double MARGIN = 0x1p-16;

  private Quotients() {}

  /** By one digit. Gives the remainder, and fills in the quotient unless that is empty. */
  static long divide(int[] x, int count, long digit, int[] quotient) {
    long rest = 0;
    for (int i = count - 1; i >= 0; i--) {
      rest = (rest << 32) | (x[i] & MACRODIGIT);
      long part = digit <= Integer.MAX_VALUE ? rest / digit : Long.divideUnsigned(rest, digit);
      if (quotient.length > 0) {
        quotient[i] = (int) part;
      }
      rest -= part * digit;
    }
    return rest;
  }

  /**
   * Long division, of a number that is at least as long as the divisor. Gives the remainder.
   *
   * @param quotient gets the quotient: it has one digit more than {@code x} has over {@code y}, or
   *     none if that is not wanted
   */
  static int[] divide(int[] x, int xCount, int[] y, int yCount, int[] quotient) {
    // What is left stays under the divisor times the base, so this shift makes it fit a long.
    int shift = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(y[yCount - 1]);
    double divisor =
        (digit(y, yCount - 1) * BASE + digit(y, yCount - 2)) + digit(y, yCount - 3) / BASE;
    double inverse = (1L << shift) / divisor;
    int[] rest = new int[xCount + 1];
    System.arraycopy(x, 0, rest, 0, xCount);
    for (int at = xCount - yCount; at >= 0; at--) {
      long guess =
          Math.min((long) (leading(rest, at + yCount, shift) * inverse + MARGIN), MACRODIGIT);
      if (guess != 0 && subtractMultiple(rest, at, y, yCount, guess)) {
        addBack(rest, at, y, yCount);
        guess--;
      }
      if (quotient.length > 0) {
        quotient[at] = (int) guess;
      }
    }
    return rest;
  }

  /** Three digits from an index down, with zeros for those that are missing, less some bits. */
  private static long leading(int[] digits, int index, int shift) {
    long low = (digit(digits, index - 1) << 32) | digit(digits, index - 2);
    return (digit(digits, index) << (Long.SIZE - shift)) | (low >>> shift);
  }

  private static long digit(int[] digits, int index) {
    return index >= 0 ? digits[index] & MACRODIGIT : 0;
  }

  /** Takes {@code y} times a digit from the digits at an index and above it; true if too much. */
  private static boolean subtractMultiple(int[] target, int at, int[] y, int count, long factor) {
    long borrow = 0;
    for (int i = 0; i < count; i++) {
      long product = factor * (y[i] & MACRODIGIT) + borrow;
      long difference = (target[at + i] & MACRODIGIT) - (product & MACRODIGIT);
      target[at + i] = (int) difference;
      borrow = (product >>> 32) - (difference >> 32);
    }
    boolean isTooMuch = borrow > (target[at + count] & MACRODIGIT);
    target[at + count] = 0;
    return isTooMuch;
  }

  @OutOfLine
  private static void addBack(int[] target, int at, int[] y, int count) {
    long carry = 0;
    for (int i = 0; i < count; i++) {
      carry += (target[at + i] & MACRODIGIT) + (y[i] & MACRODIGIT);
      target[at + i] = (int) carry;
      carry >>>= 32;
    }
  }
}
