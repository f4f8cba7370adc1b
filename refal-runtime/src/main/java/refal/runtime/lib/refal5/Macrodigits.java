package refal.runtime.lib.refal5;

import static refal.runtime.lib.refal5.Numbers.MACRODIGIT;

import java.math.BigInteger;
import java.util.Arrays;
import refal.runtime.Char;
import refal.runtime.Int;
import refal.runtime.Term;

/**
 * Arithmetic on magnitudes in base 2^32, most significant digit first. An operand starts with no
 * zero, so zero itself is empty. A result may start with some.
 */
final class Macrodigits {
  private Macrodigits() {}

  static int[] of(long unsigned) {
    if (unsigned >>> 32 != 0) {
      return new int[] {(int) (unsigned >>> 32), (int) unsigned};
    }
    return unsigned == 0 ? new int[0] : new int[] {(int) unsigned};
  }

  static int[] of(BigInteger value) {
    BigInteger magnitude = value.abs();
    byte[] bytes = magnitude.toByteArray();
    int[] digits = new int[(magnitude.bitLength() + 31) / 32];
    for (int place = 0; place < Math.min(bytes.length, digits.length * 4); place++) {
      digits[digits.length - 1 - place / 4] |=
          (bytes[bytes.length - 1 - place] & 0xFF) << (place % 4 * 8);
    }
    return digits;
  }

  static BigInteger toBig(boolean negative, int[] digits) {
    byte[] bytes = new byte[digits.length * 4];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (digits[i / 4] >>> (24 - i % 4 * 8));
    }
    return new BigInteger(negative ? -1 : 1, bytes);
  }

  /** For at most two digits. */
  static long toLong(int[] digits) {
    long value = 0;
    for (int digit : digits) {
      value = (value << 32) | (digit & MACRODIGIT);
    }
    return value;
  }

  static Term[] toTerms(boolean negative, int[] digits) {
    int first = negative ? 1 : 0;
    Term[] terms = new Term[first + digits.length];
    if (negative) {
      terms[0] = Char.of('-');
    }
    for (int i = 0; i < digits.length; i++) {
      terms[first + i] = Int.of(digits[i] & MACRODIGIT);
    }
    return terms;
  }

  static int[] trimmed(int[] digits) {
    int zeros = 0;
    while (zeros < digits.length && digits[zeros] == 0) {
      zeros++;
    }
    return zeros == 0 ? digits : Arrays.copyOfRange(digits, zeros, digits.length);
  }

  static int compare(int[] x, int[] y) {
    return x.length != y.length ? x.length - y.length : Arrays.compareUnsigned(x, y);
  }

  static int[] add(int[] x, int[] y) {
    int longest = Math.max(x.length, y.length);
    boolean mayCarry = longest > 0 && fromEnd(x, longest) + fromEnd(y, longest) >= MACRODIGIT;
    int[] sum = new int[mayCarry ? longest + 1 : longest];
    long carry = 0;
    for (int place = 1; place <= sum.length; place++) {
      carry += fromEnd(x, place) + fromEnd(y, place);
      sum[sum.length - place] = (int) carry;
      carry >>= 32;
    }
    return sum;
  }

  /** The first must be at least the second. */
  static int[] subtract(int[] x, int[] y) {
    int[] difference = new int[x.length];
    long borrow = 0;
    for (int place = 1; place <= x.length; place++) {
      borrow += fromEnd(x, place) - fromEnd(y, place);
      difference[x.length - place] = (int) borrow;
      borrow >>= 32;
    }
    return difference;
  }

  private static long fromEnd(int[] digits, int place) {
    return place <= digits.length ? digits[digits.length - place] & MACRODIGIT : 0;
  }

  /** By a single digit, as most products are. */
  static int[] multiply(int[] x, long digit) {
    boolean mayCarry = ((x[0] & MACRODIGIT) + 1) * digit >>> 32 != 0;
    int[] product = new int[mayCarry ? x.length + 1 : x.length];
    long carry = 0;
    for (int i = x.length - 1, at = product.length - 1; i >= 0; i--, at--) {
      carry += digit * (x[i] & MACRODIGIT);
      product[at] = (int) carry;
      carry >>>= 32;
    }
    if (mayCarry) {
      product[0] = (int) carry;
    }
    return product;
  }

  static int[] multiply(int[] x, int[] y) {
    int[] product = new int[x.length + y.length];
    for (int i = x.length - 1; i >= 0; i--) {
      long factor = x[i] & MACRODIGIT;
      long carry = 0;
      for (int j = y.length - 1; j >= 0; j--) {
        carry += factor * (y[j] & MACRODIGIT) + (product[i + j + 1] & MACRODIGIT);
        product[i + j + 1] = (int) carry;
        carry >>>= 32;
      }
      product[i] = (int) carry;
    }
    return product;
  }

  /**
   * Long division, by a divisor that is not zero. Gives the remainder.
   *
   * @param quotient gets the quotient, and has one digit more than {@code x} has over {@code y}
   */
  static int[] divide(int[] x, int[] y, int[] quotient) {
    if (x.length < y.length) {
      return x;
    } else if (y.length == 1) {
      return of(divideByDigit(x, y[0] & MACRODIGIT, quotient));
    }
    // With its top bit set, the divisor's first digit gives a guess that is at most two too high.
    int shift = Integer.numberOfLeadingZeros(y[0]);
    int[] rest = shiftedLeft(x, shift);
    int[] divisor = shiftedLeft(y, shift);
    long leading = divisor[1] & MACRODIGIT;
    for (int at = 0; at < quotient.length; at++) {
      long top = ((long) rest[at] << 32) | (rest[at + 1] & MACRODIGIT);
      long guess = Math.min(Long.divideUnsigned(top, leading), MACRODIGIT);
      long left = top - guess * leading;
      // The second digit nearly always tells whether it is, which saves adding the divisor back.
      if (left >>> 32 == 0
          && Long.compareUnsigned(
                  guess * (divisor[2] & MACRODIGIT), (left << 32) | (rest[at + 2] & MACRODIGIT))
              > 0) {
        guess--;
      }
      long borrow = guess == 0 ? 0 : addMultiple(rest, at, divisor, -guess);
      for (; borrow != 0; guess--) {
        borrow += addMultiple(rest, at, divisor, 1);
      }
      quotient[at] = (int) guess;
    }
    int[] remainder = new int[y.length];
    for (int i = 0, at = quotient.length; i < remainder.length; i++, at++) {
      remainder[i] = (int) ((((long) rest[at - 1] << 32) | (rest[at] & MACRODIGIT)) >>> shift);
    }
    return remainder;
  }

  private static long divideByDigit(int[] x, long digit, int[] quotient) {
    long rest = 0;
    for (int i = 0; i < x.length; i++) {
      rest = (rest << 32) | (x[i] & MACRODIGIT);
      long part = Long.divideUnsigned(rest, digit);
      quotient[i] = (int) part;
      rest -= part * digit;
    }
    return rest;
  }

  /** With one more digit in front. */
  private static int[] shiftedLeft(int[] digits, int bits) {
    int[] shifted = new int[digits.length + 1];
    long carry = 0;
    for (int i = digits.length - 1; i >= 0; i--) {
      carry |= (digits[i] & MACRODIGIT) << bits;
      shifted[i + 1] = (int) carry;
      carry >>>= 32;
    }
    shifted[0] = (int) carry;
    return shifted;
  }

  /**
   * Adds {@code y} times one digit or its negative to the digits from an index; gives the carry.
   */
  private static long addMultiple(int[] target, int at, int[] y, long factor) {
    long size = Math.abs(factor);
    long sign = factor < 0 ? -1 : 1;
    long product = 0;
    long carry = 0;
    for (int i = y.length - 1; i >= 0; i--) {
      product = (product >>> 32) + size * (y[i] & MACRODIGIT);
      carry += (target[at + i] & MACRODIGIT) + sign * (product & MACRODIGIT);
      target[at + i] = (int) carry;
      carry >>= 32;
    }
    return carry;
  }
}
