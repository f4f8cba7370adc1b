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

  /** The last two digits. */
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
    boolean mayCarry = (((x[0] & MACRODIGIT) + 1) * digit) >>> 32 != 0;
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
    if (x.length == 0 || y.length == 0) {
      return new int[0];
    }
    int spareBits = Integer.numberOfLeadingZeros(x[0]) + Integer.numberOfLeadingZeros(y[0]);
    int saved = spareBits >= Integer.SIZE ? 1 : 0;
    int[] product = new int[x.length + y.length - saved];
    for (int i = x.length - 1; i >= 0; i--) {
      long factor = x[i] & MACRODIGIT;
      long carry = 0;
      int at = i + y.length - saved;
      for (int j = y.length - 1; j >= 0; j--, at--) {
        carry += factor * (y[j] & MACRODIGIT) + (product[at] & MACRODIGIT);
        product[at] = (int) carry;
        carry >>>= 32;
      }
      if (at >= 0) {
        product[at] = (int) carry;
      }
    }
    return product;
  }
}
