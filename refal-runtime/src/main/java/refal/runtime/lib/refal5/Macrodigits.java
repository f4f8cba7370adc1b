package refal.runtime.lib.refal5;

import static refal.runtime.lib.refal5.Numbers.MACRODIGIT;

import java.math.BigInteger;

/**
 * Magnitudes in base 2^32, least significant digit first. An operand is an array and a count of its
 * digits, the last of which is not zero. A result is an array that may end in zeros.
 */
final class Macrodigits {
  private Macrodigits() {}

  /** With no zeros at the end. */
  static int[] of(BigInteger value) {
    BigInteger magnitude = value.abs();
    byte[] bytes = magnitude.toByteArray();
    int[] digits = new int[(magnitude.bitLength() + 31) / 32];
    for (int place = 0; place < Math.min(bytes.length, digits.length * 4); place++) {
      digits[place >> 2] |= (bytes[bytes.length - 1 - place] & 0xFF) << (place << 3);
    }
    return digits;
  }

  static BigInteger toBig(boolean negative, int[] digits, int count) {
    byte[] bytes = new byte[count * 4];
    for (int i = 0, at = bytes.length - 4; i < count; i++, at -= 4) {
      int digit = digits[i];
      bytes[at] = (byte) (digit >>> 24);
      bytes[at + 1] = (byte) (digit >>> 16);
      bytes[at + 2] = (byte) (digit >>> 8);
      bytes[at + 3] = (byte) digit;
    }
    return new BigInteger(negative ? -1 : 1, bytes);
  }

  static int compare(int[] x, int xCount, int[] y, int yCount) {
    if (xCount != yCount || xCount == 0) {
      return xCount - yCount;
    }
    int i = xCount - 1;
    while (i > 0 && x[i] == y[i]) {
      i--;
    }
    return Integer.compareUnsigned(x[i], y[i]);
  }

  /** The first must be at least as long as the second. */
  static int[] add(int[] x, int xCount, int[] y, int yCount) {
    int[] sum = new int[xCount + 1];
    long carry = 0;
    for (int i = 0; i < yCount; i++) {
      carry += (x[i] & MACRODIGIT) + (y[i] & MACRODIGIT);
      sum[i] = (int) carry;
      carry >>= 32;
    }
    sum[xCount] = (int) (yCount == xCount ? carry : propagate(x, yCount, xCount, carry, sum));
    return sum;
  }

  /** The first must be at least the second. */
  static int[] subtract(int[] x, int xCount, int[] y, int yCount) {
    int[] difference = new int[xCount];
    long borrow = 0;
    for (int i = 0; i < yCount; i++) {
      borrow += (x[i] & MACRODIGIT) - (y[i] & MACRODIGIT);
      difference[i] = (int) borrow;
      borrow >>= 32;
    }
    propagate(x, yCount, xCount, borrow, difference);
    return difference;
  }

  /** Copies the digits between two indexes with a carry or a borrow, and gives what is left. */
  private static long propagate(int[] x, int from, int to, long carry, int[] target) {
    for (int i = from; i < to; i++) {
      carry += x[i] & MACRODIGIT;
      target[i] = (int) carry;
      carry >>= 32;
    }
    return carry;
  }
}
