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

  /** An array of just the length of the quotient by one digit. */
  static int[] roomFor(int[] x, long digit) {
    return new int[(x[0] & MACRODIGIT) < digit ? x.length - 1 : x.length];
  }

  /**
   * Fills in as many of the quotient's last digits as there is room for, and gives the remainder.
   */
  static long divide(int[] x, long digit, int[] quotient) {
    long rest = 0;
    for (int i = 0, at = quotient.length - x.length; i < x.length; i++, at++) {
      rest = (rest << 32) | (x[i] & MACRODIGIT);
      long part = Long.divideUnsigned(rest, digit);
      if (at >= 0) {
        quotient[at] = (int) part;
      }
      rest -= part * digit;
    }
    return rest;
  }

  /**
   * Long division. Gives the remainder.
   *
   * @param quotient gets the quotient: it has one digit more than {@code x} has over {@code y}, or
   *     none if that is not wanted
   */
  static int[] divide(int[] x, int[] y, int[] quotient) {
    if (x.length < y.length) {
      return x;
    }
    double inverse = 1 / (leading(y, 0) / BASE);
    int[] rest = new int[x.length + 1];
    System.arraycopy(x, 0, rest, 1, x.length);
    int steps = x.length - y.length + 1;
    for (int at = 0; at < steps; at++) {
      long guess = Math.min((long) (leading(rest, at) * inverse + MARGIN), MACRODIGIT);
      if (guess != 0 && subtractMultiple(rest, at, y, guess)) {
        addBack(rest, at, y);
        guess--;
      }
      if (quotient.length > 0) {
        quotient[at] = (int) guess;
      }
    }
    return rest;
  }

  /** Three digits from an index on, with zeros for those that are missing. */
  private static double leading(int[] digits, int index) {
    return (digit(digits, index) * BASE + digit(digits, index + 1)) * BASE
        + digit(digits, index + 2);
  }

  private static long digit(int[] digits, int index) {
    return index < digits.length ? digits[index] & MACRODIGIT : 0;
  }

  /** Takes {@code y} times a digit from the digits at an index and after it; true if too much. */
  private static boolean subtractMultiple(int[] target, int at, int[] y, long factor) {
    long borrow = 0;
    for (int i = y.length - 1; i >= 0; i--) {
      long product = factor * (y[i] & MACRODIGIT) + borrow;
      long difference = (target[at + 1 + i] & MACRODIGIT) - (product & MACRODIGIT);
      target[at + 1 + i] = (int) difference;
      borrow = (product >>> 32) - (difference >> 32);
    }
    boolean isTooMuch = borrow > (target[at] & MACRODIGIT);
    target[at] = 0;
    return isTooMuch;
  }

  @OutOfLine
  private static void addBack(int[] target, int at, int[] y) {
    long carry = 0;
    for (int i = y.length - 1; i >= 0; i--) {
      carry += (target[at + 1 + i] & MACRODIGIT) + (y[i] & MACRODIGIT);
      target[at + 1 + i] = (int) carry;
      carry >>>= 32;
    }
  }
}
