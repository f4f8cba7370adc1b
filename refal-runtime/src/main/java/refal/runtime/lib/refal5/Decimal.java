package refal.runtime.lib.refal5;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Kinds;
import refal.runtime.RefalFunction;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.lib.common.Errors;
import refal.runtime.lib.common.Values;
import refal.runtime.text.Numerals;

/** Converts between numbers and their decimal text. */
public final class Decimal {
  /** So many digits always fit a {@code long}. */
  private static final int LONG_DIGITS = 18;

  /** Up to so many digits, reading them group by group is quicker than by halves. */
  private static final int MOST_GATHERED = 20_000;

  private static final int SMALL_BITS = 10;

  /**
   * The texts of small numbers, which generators of code spell again and again. Threads may race on
   * these slots.
   */
  private static final @Nullable Expr[] SMALL = new Expr[1 << SMALL_BITS];

  private Decimal() {}

  @RefalFunction(value = "Numb s = s", pure = true)
  public static Term numbOfSymbol(Term symbol) {
    return Int.of(symbol instanceof Char c && Values.isDigit(c.code()) ? c.code() - '0' : 0);
  }

  @RefalFunction(value = "Numb e = n", pure = true)
  public static Term numb(Expr text) {
    int start = 0;
    while (Values.codeAt(text, start) == ' ' || Values.codeAt(text, start) == '\t') {
      start++;
    }
    int sign = Values.codeAt(text, start);
    start += Numbers.isSign(sign) ? 1 : 0;
    int end = start;
    while (Values.isDigit(Values.codeAt(text, end))) {
      end++;
    }
    if (end - start <= LONG_DIGITS) {
      return Numbers.of(sign == '-', shortValue(text, start, end));
    }
    if (end - start <= MOST_GATHERED) {
      return Numbers.of(sign == '-', macrodigits(text, start, end));
    }
    Numbers.checkSize("Numb", (end - start) * 10L / 3);
    BigInteger value = Numerals.value(Values.text("Numb", text.slice(start, end)), 10);
    return Numbers.of(sign == '-' ? value.negate() : value);
  }

  @RefalFunction(value = "Symb n = e", pure = true)
  public static Expr symb(Term number) {
    if (number.size != Kinds.DIGIT || number.lo >>> SMALL_BITS != 0) {
      return number instanceof Int digit && digit.value() >= 0
          ? digits(digit.value())
          : signedDigits(number);
    }
    Expr text = SMALL[number.lo];
    if (text == null) {
      text = digits(number.lo);
      SMALL[number.lo] = text;
    }
    return text;
  }

  /** The digits of a number that is not negative. */
  public static Expr digits(long value) {
    return digits(false, value);
  }

  private static Expr digits(boolean negative, long magnitude) {
    int first = negative ? 1 : 0;
    Term[] text = new Term[first + width(magnitude)];
    if (negative) {
      text[0] = Numeral.MINUS;
    }
    spell(magnitude, text, first, text.length);
    return Expr.wrap(text);
  }

  /** How many digits a number has that is not negative. */
  static int width(long value) {
    int width = 1;
    for (long limit = 10; width <= LONG_DIGITS && value >= limit; limit *= 10) {
      width++;
    }
    return width;
  }

  /** Fills the slots between two indexes with the last digits of a number. */
  static void spell(long value, Term[] text, int from, int to) {
    for (int i = to - 1; i >= from; i--) {
      long rest = value / 10;
      text[i] = Char.of('0' + (int) (value - rest * 10));
      value = rest;
    }
  }

  private static Expr signedDigits(Term value) {
    Term number = Numbers.from(value);
    if (number == null) {
      throw Errors.noMatch("Symb", Spread.unpack(value));
    }
    Expr text =
        Numbers.isLong(number) || Numbers.magnitude(number) < 0
            ? LongDivision.decimal(number)
            : digits(Numbers.isNegative(number), Numbers.magnitude(number));
    // A sign that was written out stays, even a plus or the minus of a zero.
    if (!(value instanceof Numeral) && value instanceof Spread spread) {
      int sign = Values.codeAt(spread.content(), 0);
      return sign < 0 || sign == Values.codeAt(text, 0) ? text : text.prepend(Char.of(sign));
    }
    return text;
  }

  private static int[] macrodigits(Expr text, int start, int end) {
    int groups = (end - start - 1) / LongDivision.GROUP_DIGITS + 1;
    int[] digits = new int[groups];
    for (int count = 0; count < groups; count++) {
      int next = end - (groups - 1 - count) * LongDivision.GROUP_DIGITS;
      long group = shortValue(text, start, next);
      digits[count] = Products.byDigit(digits, count, LongDivision.GROUP, group, digits);
      start = next;
    }
    return digits;
  }

  private static long shortValue(Expr text, int start, int end) {
    long value = 0;
    for (int i = start; i < end; i++) {
      value = value * 10 + Values.codeAt(text, i) - '0';
    }
    return value;
  }
}
