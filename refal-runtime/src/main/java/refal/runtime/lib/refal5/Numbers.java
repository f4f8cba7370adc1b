package refal.runtime.lib.refal5;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import refal.runtime.BigInt;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Kinds;
import refal.runtime.LazySpread;
import refal.runtime.Ranges;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.lib.common.Values;
import refal.runtime.text.Numerals;

/**
 * Whole numbers as Refal-5 writes them: a sign, then macrodigits in base 2^32. Between functions a
 * number is an {@link Int} if it is one macrodigit, a {@link Wide} if its magnitude fits 64 bits, a
 * {@link Medium} if it has a few macrodigits, and otherwise a {@link Huge}; the last three spell
 * out their macrodigits only when matched.
 */
final class Numbers {
  static final long MACRODIGIT = 0xFFFF_FFFFL;

  private static final Char MINUS = Char.of('-');

  /**
   * Programs compare by looking for the sign of a difference, and a shared one is spelled only
   * once. Threads may race on these slots.
   */
  private static final @Nullable Wide[] NEGATIVES = new Wide[1024];

  private Numbers() {}

  /** A sign and an unsigned magnitude: a negative number, or two macrodigits. */
  static final class Wide extends LazySpread {
    final boolean negative;
    final long magnitude;

    Wide(boolean negative, long magnitude) {
      this.negative = negative;
      this.magnitude = magnitude;
    }

    @Override
    protected int length() {
      return negative && magnitude >>> 32 != 0 ? 3 : 2;
    }

    @Override
    protected Term firstTerm() {
      return negative ? MINUS : Int.of(magnitude >>> 32);
    }

    @Override
    protected Term[] terms() {
      Int low = Int.of(magnitude & MACRODIGIT);
      return length() == 2
          ? new Term[] {firstTerm(), low}
          : new Term[] {MINUS, Int.of(magnitude >>> 32), low};
    }
  }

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
      NEGATIVES[(int) magnitude] = known;
    }
    return known;
  }

  static Term of(BigInteger value) {
    return value.bitLength() > Medium.MOST_DIGITS * Integer.SIZE
        ? new Huge(value)
        : of(value.signum() < 0, Macrodigits.of(value));
  }

  /** A magnitude of up to 128 bits. */
  static Term of(boolean negative, long high, long low) {
    if (high == 0) {
      return of(negative, low);
    }
    int upper = (int) (low >>> 32);
    return new Medium(
        negative,
        high >>> 32 == 0
            ? new int[] {(int) high, upper, (int) low}
            : new int[] {(int) (high >>> 32), (int) high, upper, (int) low});
  }

  /** Takes over a magnitude, which may start with zeros. */
  static Term of(boolean negative, int[] macrodigits) {
    int zeros = 0;
    while (zeros < macrodigits.length && macrodigits[zeros] == 0) {
      zeros++;
    }
    if (macrodigits.length - zeros <= 2) {
      return of(negative, Macrodigits.toLong(macrodigits));
    }
    int[] digits =
        zeros == 0 ? macrodigits : Arrays.copyOfRange(macrodigits, zeros, macrodigits.length);
    return digits.length <= Medium.MOST_DIGITS
        ? new Medium(negative, digits)
        : new Huge(Macrodigits.toBig(negative, digits));
  }

  /** The number that an {@code n} value spells, or null. Refal Plus's numbers are taken too. */
  static @Nullable Term from(Term value) {
    if (value instanceof Int number) {
      return number.value() >>> 32 == 0 ? value : of(number.value() < 0, Math.abs(number.value()));
    } else if (value instanceof Wide || isLong(value)) {
      return value;
    } else if (value instanceof Spread spread) {
      return parse(spread.content(), 0, spread.content().length());
    }
    return value instanceof BigInt number ? of(number.value()) : null;
  }

  /** The number that a range of terms spells, or null. */
  static @Nullable Term from(Expr terms, int start, int end) {
    return end - start == 1 || end - start == terms.length()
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
      digits[i - first] = terms.left(i).lo;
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
    return number instanceof Medium || number instanceof Huge;
  }

  /** The sign of a number that is not huge. */
  static boolean isNegative(Term number) {
    return number instanceof Wide wide
        ? wide.negative
        : number instanceof Medium medium && medium.negative;
  }

  /** The unsigned magnitude of a number that is not long. */
  static long magnitude(Term number) {
    return number instanceof Int digit ? digit.value() : ((Wide) number).magnitude;
  }

  /** The magnitude of a number that is not huge. */
  static int[] macrodigits(Term number) {
    return number instanceof Medium medium ? medium.digits : Macrodigits.of(magnitude(number));
  }

  static BigInteger toBig(Term number) {
    if (number instanceof Huge huge) {
      return huge.value();
    }
    return number instanceof Int digit
        ? BigInteger.valueOf(digit.value())
        : Macrodigits.toBig(isNegative(number), macrodigits(number));
  }
}
