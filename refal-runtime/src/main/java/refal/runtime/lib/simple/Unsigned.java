package refal.runtime.lib.simple;

import java.math.BigInteger;
import refal.runtime.BigInt;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Intrinsic;
import refal.runtime.RefalFunction;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.lib.common.Errors;
import refal.runtime.lib.refal5.Arithmetic;

/**
 * Simple Refal's arithmetic: unsigned, 64 bits wide, and wrapping. An argument that is not two
 * numbers gets the long arithmetic of Refal-5λ.
 */
public final class Unsigned {
  private Unsigned() {}

  @Intrinsic(Intrinsic.Kind.ADD)
  @RefalFunction(value = "Add s s = s", pure = true)
  public static Term add(Term a, Term b) {
    return number(bits(a, "Add", a, b) + bits(b, "Add", a, b));
  }

  @Intrinsic(Intrinsic.Kind.ADD)
  @RefalFunction(value = "Add n n = n", pure = true)
  public static Term addAdjacent(Term a, Term b) {
    return isNumber(a) && isNumber(b) ? add(a, b) : addAny(joined(a, b));
  }

  @RefalFunction(value = "Add e = n", pure = true)
  public static Term addAny(Expr argument) {
    return isPair(argument) ? add(argument.left(0), argument.left(1)) : Arithmetic.add(argument);
  }

  @Intrinsic(Intrinsic.Kind.SUBTRACT)
  @RefalFunction(value = "Sub s s = s", pure = true)
  public static Term sub(Term a, Term b) {
    return number(bits(a, "Sub", a, b) - bits(b, "Sub", a, b));
  }

  @Intrinsic(Intrinsic.Kind.SUBTRACT)
  @RefalFunction(value = "Sub n n = n", pure = true)
  public static Term subAdjacent(Term a, Term b) {
    return isNumber(a) && isNumber(b) ? sub(a, b) : subAny(joined(a, b));
  }

  @RefalFunction(value = "Sub e = n", pure = true)
  public static Term subAny(Expr argument) {
    return isPair(argument) ? sub(argument.left(0), argument.left(1)) : Arithmetic.sub(argument);
  }

  @Intrinsic(Intrinsic.Kind.MULTIPLY)
  @RefalFunction(value = "Mul s s = s", pure = true)
  public static Term mul(Term a, Term b) {
    return number(bits(a, "Mul", a, b) * bits(b, "Mul", a, b));
  }

  @Intrinsic(Intrinsic.Kind.MULTIPLY)
  @RefalFunction(value = "Mul n n = n", pure = true)
  public static Term mulAdjacent(Term a, Term b) {
    return isNumber(a) && isNumber(b) ? mul(a, b) : mulAny(joined(a, b));
  }

  @RefalFunction(value = "Mul e = n", pure = true)
  public static Term mulAny(Expr argument) {
    return isPair(argument) ? mul(argument.left(0), argument.left(1)) : Arithmetic.mul(argument);
  }

  @Intrinsic(Intrinsic.Kind.DIVIDE)
  @RefalFunction(value = "Div s s = s", pure = true)
  public static Term div(Term a, Term b) {
    long x = bits(a, "Div", a, b);
    long y = divisor("Div", a, b);
    return number(Long.divideUnsigned(x, y));
  }

  @Intrinsic(Intrinsic.Kind.DIVIDE)
  @RefalFunction(value = "Div n n = n", pure = true)
  public static Term divAdjacent(Term a, Term b) {
    return isNumber(a) && isNumber(b) ? div(a, b) : divAny(joined(a, b));
  }

  @RefalFunction(value = "Div e = n", pure = true)
  public static Term divAny(Expr argument) {
    return isPair(argument) ? div(argument.left(0), argument.left(1)) : Arithmetic.div(argument);
  }

  @Intrinsic(Intrinsic.Kind.REMAINDER)
  @RefalFunction(value = "Mod s s = s", pure = true)
  public static Term mod(Term a, Term b) {
    long x = bits(a, "Mod", a, b);
    long y = divisor("Mod", a, b);
    return number(Long.remainderUnsigned(x, y));
  }

  @Intrinsic(Intrinsic.Kind.REMAINDER)
  @RefalFunction(value = "Mod n n = n", pure = true)
  public static Term modAdjacent(Term a, Term b) {
    return isNumber(a) && isNumber(b) ? mod(a, b) : modAny(joined(a, b));
  }

  @RefalFunction(value = "Mod e = n", pure = true)
  public static Term modAny(Expr argument) {
    return isPair(argument) ? mod(argument.left(0), argument.left(1)) : Arithmetic.mod(argument);
  }

  private static boolean isNumber(Term term) {
    return term instanceof Int || term instanceof BigInt;
  }

  private static boolean isPair(Expr argument) {
    return argument.length() == 2 && isNumber(argument.left(0)) && isNumber(argument.left(1));
  }

  private static Expr joined(Term a, Term b) {
    return Spread.unpack(a).concat(Spread.unpack(b));
  }

  private static long divisor(String function, Term a, Term b) {
    long divisor = bits(b, function, a, b);
    if (divisor == 0) {
      throw Errors.divisionByZero(function, Expr.of(a, b));
    }
    return divisor;
  }

  private static long bits(Term operand, String function, Term a, Term b) {
    return operand instanceof Int number ? number.value() : highBits(operand, function, a, b);
  }

  private static long highBits(Term operand, String function, Term a, Term b) {
    if (operand instanceof BigInt number) {
      return number.value().longValue();
    }
    throw Errors.noMatch(function, a, b);
  }

  static Term number(long bits) {
    return bits >= 0 ? Int.of(bits) : highNumber(bits);
  }

  private static Term highNumber(long bits) {
    return Int.of(BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(Long.SIZE - 1));
  }
}
