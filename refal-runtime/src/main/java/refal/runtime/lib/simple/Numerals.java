package refal.runtime.lib.simple;

import refal.runtime.BigInt;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.RefalFunction;
import refal.runtime.Term;
import refal.runtime.Word;
import refal.runtime.lib.common.Errors;
import refal.runtime.lib.common.Values;
import refal.runtime.lib.refal5.Decimal;

/** Simple Refal's numbers as decimal text. */
public final class Numerals {
  private static final Word SUCCESS = Word.of("Success");
  private static final Word FAILS = Word.of("Fails");

  private Numerals() {}

  @RefalFunction(value = "IntFromStr e = s e", pure = true)
  public static Term[] intFromStr(Expr text) {
    int end = digitCount(text);
    if (end == 0) {
      return new Term[] {FAILS, text};
    }
    Expr rest = text.slice(end, text.length());
    return new Term[] {SUCCESS, rest.prepend(parse(text, end))};
  }

  @RefalFunction(value = "FastIntFromStr e = s", pure = true)
  public static Term fastIntFromStr(Expr text) {
    if (text.isEmpty() || digitCount(text) < text.length()) {
      throw Errors.noMatch("FastIntFromStr", text);
    }
    return parse(text, text.length());
  }

  @RefalFunction(value = "StrFromInt s = e", pure = true)
  public static Expr strFromInt(Term number) {
    if (number instanceof Int small && small.value() >= 0) {
      return Decimal.digits(small.value());
    } else if (number instanceof Int || number instanceof BigInt) {
      return Expr.chars(number.toString());
    }
    throw Errors.noMatch("StrFromInt", Expr.of(number));
  }

  private static int digitCount(Expr text) {
    int count = 0;
    while (Values.isDigit(Values.codeAt(text, count))) {
      count++;
    }
    return count;
  }

  private static Term parse(Expr digits, int count) {
    long value = 0;
    for (int i = 0; i < count; i++) {
      value = value * 10 + Values.codeAt(digits, i) - '0';
    }
    return Unsigned.number(value);
  }
}
