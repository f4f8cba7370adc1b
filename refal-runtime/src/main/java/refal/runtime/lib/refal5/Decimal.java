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
    int count = first + 1;
    for (long rest = magnitude; rest >= 10; rest /= 10) {
      count++;
    }
    Term[] digits = new Term[count];
    for (long rest = magnitude; count > first; rest /= 10) {
      digits[--count] = Char.of('0' + (int) (rest % 10));
    }
    if (negative) {
      digits[0] = Char.of('-');
    }
    return Expr.wrap(digits);
  }

  private static Expr signedDigits(Term value) {
    if (value instanceof Numbers.Wide wide && wide.magnitude >= 0) {
      return digits(wide.negative, wide.magnitude);
    }
    Term number = Numbers.from(value);
    if (number == null) {
      throw Errors.noMatch("Symb", Spread.unpack(value));
    }
    String text =
        Numbers.isLong(number)
            ? LongDivision.decimal(number)
            : (Numbers.isNegative(number) ? "-" : "")
                + Long.toUnsignedString(Numbers.magnitude(number));
    // A sign that was written out stays, even a plus or the minus of a zero.
    if (!Numbers.isLong(value) && !text.startsWith("-") && value instanceof Spread spread) {
      int sign = Values.codeAt(spread.content(), 0);
      text = sign < 0 ? text : (char) sign + text;
    }
    return Expr.chars(text);
  }

  private static long shortValue(Expr text, int start, int end) {
    long value = 0;
    for (int i = start; i < end; i++) {
      value = value * 10 + Values.codeAt(text, i) - '0';
    }
    return value;
  }
}
