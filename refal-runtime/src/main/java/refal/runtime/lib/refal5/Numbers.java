package refal.runtime.lib.refal5;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import refal.runtime.BigInt;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Kinds;
import refal.runtime.OutOfLine;
import refal.runtime.Ranges;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.lib.common.Values;
import refal.runtime.text.Numerals;

/**
 * Whole numbers as Refal-5 writes them: a sign, then macrodigits in base 2^32. Between functions a
 * number is an {@link Int} if it is one macrodigit, a {@link Wide} if its magnitude fits 64 bits,
 * and otherwise a {@link LongNumber}, or a {@link Product} that is yet to become one.
 */
final class Numbers {
  static final long MACRODIGIT = 0xFFFF_FFFFL;

  /**
   * Programs compare by looking for the sign of a difference, and a shared one is spelled only
   * once. Threads may race on these slots.
   */
  private static final @Nullable Wide[] NEGATIVES = new Wide[1024];

  /** A remainder stays in its dividend's array, if that is only so much over twice its length. */
  private static final int SPARE_DIGITS = 4;

  private Numbers() {}

  static Term of(boolean negative, long magnitude) {
    boolean plain = magnitude == 0 || (!negative && magnitude >>> 32 == 0);
    if (plain) {
      return Int.of(magnitude);
    } else if (magnitude < 0 || magnitude >= NEGATIVES.length) {
      return new Wide(negative, magnitude);
    }
    Wide known = NEGATIVES[(int) magnitude];
    if (known == null) {
      known = new Wide(true, magnitude);
      known.spellNow();
      NEGATIVES[(int) magnitude] = known;
    }
    return known;
  }

  static Term of(BigInteger value) {
    return of(value.signum() < 0, Macrodigits.of(value));
  }

  /** A magnitude of up to 128 bits. */
  static Term of(boolean negative, long high, long low) {
    if (high == 0) {
      return of(negative, low);
    }
    int[] digits = {(int) low, (int) (low >>> 32), (int) high, (int) (high >>> 32)};
    return new LongNumber(negative, digits, digits[3] == 0 ? 3 : 4);
  }

  /** Takes over a result of {@link Macrodigits}. */
  static Term of(boolean negative, int[] digits) {
    int count = digits.length;
    while (count > 0 && digits[count - 1] == 0) {
      count--;
    }
    if (count <= 2) {
      long high = count == 2 ? (long) digits[1] << 32 : 0;
      return of(negative, count == 0 ? 0 : high | (digits[0] & MACRODIGIT));
    }
    boolean isWasteful = digits.length - count > count + SPARE_DIGITS;
    return new LongNumber(negative, isWasteful ? Arrays.copyOf(digits, count) : digits, count);
  }

  /** The number that an {@code n} value spells, or null. Refal Plus's numbers are taken too. */
  static @Nullable Term from(Term value) {
    return value.size == Kinds.DIGIT || value instanceof Numeral ? value : converted(value);
  }

  @OutOfLine
  private static @Nullable Term converted(Term value) {
    if (value instanceof Int number) {
      return of(number.value() < 0, Math.abs(number.value()));
    } else if (value instanceof Spread.Plain terms) {
      Term known = terms.number;
      if (known == null) {
        known = parse(terms.content(), 0, terms.content().length());
        terms.number = known;
      }
      return known;
    }
    return value instanceof BigInt number ? of(number.value()) : null;
  }

  /** The number that a range of terms spells, or null. */
  static @Nullable Term from(Expr terms, int start, int end) {
    return end - start == 1 || end - start == terms.length() || terms.array == null
        ? from(Ranges.pack(terms, start, end))
        : parse(terms, start, end);
  }

  private static @Nullable Term parse(Expr terms, int start, int end) {
    int sign = start < end ? Values.codeAt(terms, start) : -1;
    int first = isSign(sign) ? start + 1 : start;
    if (first == end) {
      return null;
    }
    long magnitude = 0;
    for (int i = first; i < end; i++) {
      Term digit = terms.left(i);
      if (digit.size != Kinds.DIGIT) {
        return null;
      }
      magnitude = (magnitude << 32) | (digit.lo & MACRODIGIT);
    }
    if (end - first <= 2) {
      return of(sign == '-', magnitude);
    }
    int[] digits = new int[end - first];
    for (int i = first; i < end; i++) {
      digits[end - 1 - i] = terms.left(i).lo;
    }
    return of(sign == '-', digits);
  }

  /** Refuses to begin work on a result of about this many bits, if that is too many. */
  static void checkSize(String function, long bits) {
    Numerals.checkSize(function, bits);
  }

  static boolean isSign(int code) {
    return code == '+' || code == '-';
  }

  /** Whether the magnitude of a number is beyond 64 bits. */
  static boolean isLong(Term number) {
    return number instanceof LongNumber || number instanceof Product;
  }

  /** The number in a form that has its macrodigits. */
  static Term settled(Term number) {
    return number instanceof Product product ? product.value() : number;
  }

  static boolean isNegative(Term number) {
    return number.size == Kinds.SPREAD && number.lo < 0;
  }

  /** The unsigned magnitude of a number that is not long. */
  static long magnitude(Term number) {
    return number instanceof Wide wide ? wide.magnitude : number.lo & MACRODIGIT;
  }

  /** The magnitude of a number that is {@linkplain #settled settled}. */
  static int[] macrodigits(Term number) {
    if (number instanceof LongNumber known) {
      return known.digits;
    }
    long magnitude = magnitude(number);
    return new int[] {(int) magnitude, (int) (magnitude >>> 32)};
  }

  /** How many of those count. */
  static int count(Term number) {
    if (number instanceof LongNumber known) {
      return known.count();
    }
    long magnitude = magnitude(number);
    return magnitude >>> 32 != 0 ? 2 : magnitude != 0 ? 1 : 0;
  }

  static BigInteger toBig(Term number) {
    Term known = settled(number);
    return Macrodigits.toBig(isNegative(known), macrodigits(known), count(known));
  }
}
