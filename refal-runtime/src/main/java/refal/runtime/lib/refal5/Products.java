package refal.runtime.lib.refal5;

import static refal.runtime.lib.refal5.Numbers.MACRODIGIT;

import java.math.BigInteger;
import refal.runtime.Kinds;
import refal.runtime.OutOfLine;
import refal.runtime.Term;

/** Multiplies numbers of any length. */
@SuppressWarnings("ReferenceEquality")
final class Products {
  /** From factors of so many macrodigits, the JDK's method makes up for converting them. */
  private static final int CONVERTED = 80;

  /**
   * So many steps of our one loop are done sooner than the JDK's many methods are compiled. Threads
   * may race on this count, which need not be exact.
   */
  private static int coldSteps = 50_000_000;

  private Products() {}

  @OutOfLine
  static Term of(Term a, Term b) {
    Term longer = Numbers.isLong(a) ? a : b;
    Term other = Numbers.isLong(a) ? b : a;
    if (!Numbers.isLong(other) && Numbers.magnitude(other) != 0) {
      if (longer instanceof Product product) {
        return product.times(other);
      } else if (Numbers.count(longer) >= Product.GATHERED) {
        return new Product((LongNumber) longer, other);
      }
    }
    return atOnce(Numbers.settled(longer), Numbers.settled(other));
  }

  /** For any numbers but a {@link Product}. */
  @OutOfLine
  static Term atOnce(Term a, Term b) {
    boolean negative = Numbers.isNegative(a) != Numbers.isNegative(b);
    int[] x = Numbers.macrodigits(a);
    int m = Numbers.count(a);
    if (b.size == Kinds.DIGIT) {
      int[] product = new int[m + 1];
      product[m] = byDigit(x, m, b.lo & MACRODIGIT, 0, product);
      return Numbers.of(negative, product);
    }
    int[] y = Numbers.macrodigits(b);
    int n = Numbers.count(b);
    if (m + n > Product.GATHERED) {
      checkSize(a, b);
    }
    if (Math.min(m, n) >= CONVERTED && !isCold((long) m * n)) {
      // The JDK knows a square by its factors being one object.
      BigInteger first = Numbers.toBig(a);
      return Numbers.of(first.multiply(a == b ? first : Numbers.toBig(b)));
    }
    return Numbers.of(negative, m <= n ? byRows(x, m, y, n) : byRows(y, n, x, m));
  }

  private static boolean isCold(long steps) {
    if (steps > coldSteps) {
      return false;
    }
    coldSteps -= (int) steps;
    return true;
  }

  static void checkSize(Term a, Term b) {
    Numbers.checkSize("Mul", bits(a) + bits(b));
  }

  static long bits(Term number) {
    if (number instanceof Product product) {
      return product.bits();
    }
    int count = Numbers.count(number);
    return count == 0
        ? 0
        : (long) Integer.SIZE * count
            - Integer.numberOfLeadingZeros(Numbers.macrodigits(number)[count - 1]);
  }

  /** Writes {@code x * digit + carry}, perhaps over {@code x}, and gives the digit after it. */
  static int byDigit(int[] x, int count, long digit, long carry, int[] target) {
    for (int i = 0; i < count; i++) {
      carry += digit * (x[i] & MACRODIGIT);
      target[i] = (int) carry;
      carry >>>= 32;
    }
    return (int) carry;
  }

  private static int[] byRows(int[] x, int xCount, int[] y, int yCount) {
    int[] product = new int[xCount + yCount];
    for (int i = 0; i < xCount; i++) {
      product[i + yCount] = addRow(y, yCount, x[i] & MACRODIGIT, product, i);
    }
    return product;
  }

  private static int addRow(int[] x, int count, long digit, int[] target, int at) {
    long carry = 0;
    for (int i = 0; i < count; i++) {
      carry += digit * (x[i] & MACRODIGIT) + (target[at + i] & MACRODIGIT);
      target[at + i] = (int) carry;
      carry >>>= 32;
    }
    return (int) carry;
  }
}
