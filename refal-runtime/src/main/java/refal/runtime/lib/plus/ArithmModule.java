package refal.runtime.lib.plus;

import java.math.BigInteger;
import refal.runtime.DeepThread;
import refal.runtime.Int;
import refal.runtime.Intrinsic;
import refal.runtime.RefalFunction;
import refal.runtime.Term;
import refal.runtime.text.Numerals;

/** {@code Arithm}. The cases beyond {@code long} are kept apart, so that the others inline. */
public final class ArithmModule {
  private static final int QUICK_GCD_BITS = 1 << 16;

  private ArithmModule() {}

  @Intrinsic(Intrinsic.Kind.ADD)
  @RefalFunction(value = "Add s s = s", pure = true)
  public static Term add(Term a, Term b) {
    return add(a, b, "Add");
  }

  static Term add(Term a, Term b, String function) {
    if (a instanceof Int x && b instanceof Int y) {
      long sum = x.value() + y.value();
      if (((x.value() ^ sum) & (y.value() ^ sum)) >= 0) {
        return Int.of(sum);
      }
    }
    return addBig(a, b, function);
  }

  private static Term addBig(Term a, Term b, String function) {
    return Numbers.result(Numbers.big(a, function).add(Numbers.big(b, function)), function);
  }

  @Intrinsic(Intrinsic.Kind.SUBTRACT)
  @RefalFunction(value = "Sub s s = s", pure = true)
  public static Term subtract(Term a, Term b) {
    return subtract(a, b, "Sub");
  }

  static Term subtract(Term a, Term b, String function) {
    if (a instanceof Int x && b instanceof Int y) {
      long difference = x.value() - y.value();
      if (((x.value() ^ y.value()) & (x.value() ^ difference)) >= 0) {
        return Int.of(difference);
      }
    }
    return subtractBig(a, b, function);
  }

  private static Term subtractBig(Term a, Term b, String function) {
    return Numbers.result(Numbers.big(a, function).subtract(Numbers.big(b, function)), function);
  }

  @Intrinsic(Intrinsic.Kind.MULTIPLY)
  @RefalFunction(value = "Mult s s = s", pure = true)
  public static Term multiply(Term a, Term b) {
    return multiply(a, b, "Mult");
  }

  static Term multiply(Term a, Term b, String function) {
    if (a instanceof Int x && b instanceof Int y) {
      long product = x.value() * y.value();
      if (Math.multiplyHigh(x.value(), y.value()) == product >> 63) {
        return Int.of(product);
      }
    }
    return multiplyBig(a, b, function);
  }

  private static Term multiplyBig(Term a, Term b, String function) {
    BigInteger x = Numbers.big(a, function);
    BigInteger y = Numbers.big(b, function);
    Numerals.checkSize(function, (long) x.bitLength() + y.bitLength() - 1);
    return Numbers.result(x.multiply(y), function);
  }

  @Intrinsic(Intrinsic.Kind.DIVIDE)
  @RefalFunction(value = "Div s s = s", pure = true)
  public static Term divide(Term a, Term b) {
    return divide(a, b, "Div");
  }

  static Term divide(Term a, Term b, String function) {
    if (a instanceof Int x && b instanceof Int y && staysLong(x, y)) {
      return Int.of(x.value() / y.value());
    }
    return divideBig(a, b, function)[0];
  }

  @Intrinsic(Intrinsic.Kind.REMAINDER)
  @RefalFunction(value = "Rem s s = s", pure = true)
  public static Term remainder(Term a, Term b) {
    return remainder(a, b, "Rem");
  }

  static Term remainder(Term a, Term b, String function) {
    if (a instanceof Int x && b instanceof Int y && y.value() != 0) {
      return Int.of(x.value() % y.value());
    }
    return divideBig(a, b, function)[1];
  }

  @RefalFunction(value = "DivRem s s = s s", pure = true)
  public static Term[] divideWithRemainder(Term a, Term b) {
    return divideWithRemainder(a, b, "DivRem");
  }

  static Term[] divideWithRemainder(Term a, Term b, String function) {
    if (a instanceof Int x && b instanceof Int y && staysLong(x, y)) {
      return new Term[] {Int.of(x.value() / y.value()), Int.of(x.value() % y.value())};
    }
    return divideBig(a, b, function);
  }

  /** Whether there is a quotient, and it cannot overflow. */
  private static boolean staysLong(Int dividend, Int divisor) {
    return divisor.value() != 0 && dividend.value() != Long.MIN_VALUE;
  }

  private static Term[] divideBig(Term a, Term b, String function) {
    BigInteger dividend = Numbers.big(a, function);
    BigInteger divisor = Numbers.big(b, function);
    if (divisor.signum() == 0) {
      throw Errors.of(function, "Divide by zero", a, b);
    }
    BigInteger[] parts = dividend.divideAndRemainder(divisor);
    return new Term[] {Int.of(parts[0]), Int.of(parts[1])};
  }

  @RefalFunction(value = "GCD s s = s", pure = true)
  public static Term gcd(Term a, Term b) {
    if (a instanceof Int x && b instanceof Int y) {
      long divisor = Math.abs(euclid(x.value(), y.value()));
      if (divisor > 0) {
        return Int.of(divisor);
      }
    }
    BigInteger divisor = euclid(Numbers.big(a, "GCD").abs(), Numbers.big(b, "GCD").abs());
    if (divisor.signum() == 0) {
      throw Errors.of("GCD", "Zero arguments", a, b);
    }
    return Int.of(divisor);
  }

  /** The JDK's method cannot be interrupted, and for long numbers it takes hours. */
  private static BigInteger euclid(BigInteger a, BigInteger b) {
    while (b.bitLength() > QUICK_GCD_BITS) {
      DeepThread.poll();
      BigInteger rest = a.remainder(b);
      a = b;
      b = rest;
    }
    return a.gcd(b);
  }

  private static long euclid(long a, long b) {
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }
}
