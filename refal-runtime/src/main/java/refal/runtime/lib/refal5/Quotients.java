package refal.runtime.lib.refal5;

import static refal.runtime.lib.refal5.Numbers.MACRODIGIT;

/** Divides {@link Macrodigits}, by a divisor that is not zero. */
final class Quotients {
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
    // With its top bit set, the divisor's first digit gives a guess that is at most two too high.
    // Only the digits that a guess needs are shifted so.
    int shift = Integer.numberOfLeadingZeros(y[0]);
    long leading = shifted(y, 0, shift);
    long second = shifted(y, 1, shift);
    int[] rest = new int[x.length + 1];
    System.arraycopy(x, 0, rest, 1, x.length);
    int steps = x.length - y.length + 1;
    for (int at = 0; at < steps; at++) {
      long top = (shifted(rest, at, shift) << 32) | shifted(rest, at + 1, shift);
      long guess = Math.min(Long.divideUnsigned(top, leading), MACRODIGIT);
      long left = top - guess * leading;
      // The second digit nearly always tells whether it is, which saves adding the divisor back.
      if (left >>> 32 == 0
          && Long.compareUnsigned(guess * second, (left << 32) | shifted(rest, at + 2, shift))
              > 0) {
        guess--;
      }
      long borrow = guess == 0 ? 0 : addMultiple(rest, at, y, -guess);
      for (; borrow != 0; guess--) {
        borrow += addMultiple(rest, at, y, 1);
      }
      if (quotient.length > 0) {
        quotient[at] = (int) guess;
      }
    }
    return rest;
  }

  /** A digit of a number that has been shifted left. */
  private static long shifted(int[] digits, int index, int bits) {
    return (((digit(digits, index) << 32) | digit(digits, index + 1)) << bits) >>> 32;
  }

  private static long digit(int[] digits, int index) {
    return index < digits.length ? digits[index] & MACRODIGIT : 0;
  }

  /**
   * Adds {@code y} times one digit or its negative to the digits after an index and at it; gives
   * the carry.
   */
  private static long addMultiple(int[] target, int at, int[] y, long factor) {
    long size = Math.abs(factor);
    long sign = factor < 0 ? -1 : 1;
    long product = 0;
    long carry = 0;
    for (int i = y.length - 1; i >= 0; i--) {
      product = (product >>> 32) + size * (y[i] & MACRODIGIT);
      carry += (target[at + 1 + i] & MACRODIGIT) + sign * (product & MACRODIGIT);
      target[at + 1 + i] = (int) carry;
      carry >>= 32;
    }
    carry += (target[at] & MACRODIGIT) + sign * (product >>> 32);
    target[at] = (int) carry;
    return carry >> 32;
  }
}
