package refal.runtime.lib.refal5;

import java.math.BigInteger;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Kinds;
import refal.runtime.OutOfLine;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.lib.common.Errors;
import refal.runtime.lib.common.Values;

/** An arithmetic function in full: any way to write the operands, any sign and any length. */
enum Operation {
  ADD("Add"),
  SUB("Sub"),
  MUL("Mul"),
  DIV("Div"),
  MOD("Mod"),
  DIVMOD("Divmod"),
  COMPARE("Compare");

  private static final int[] NO_QUOTIENT = {};

  /** From a divisor and a quotient of so many macrodigits, the JDK's division is the quicker. */
  private static final int CONVERTED = 256;

  private final String function;

  Operation(String function) {
    this.function = function;
  }

  /** For the argument {@code (left) right}. */
  @OutOfLine
  Term ofBracketed(Term left, Term right) {
    Term a = Numbers.from(left);
    Term b = Numbers.from(right);
    return a != null && b != null && accepts(b)
        ? apply(a, b)
        : of(Spread.unpack(right).prepend(Spread.unpack(left)));
  }

  /** For the argument {@code left right}, which may be split anywhere. */
  @OutOfLine
  Term ofAdjacent(Term left, Term right) {
    Term a;
    if (left instanceof Expr brackets) {
      a = Numbers.from(brackets, 0, brackets.length());
    } else {
      boolean oneDigit =
          !(left instanceof Spread) || (left instanceof Wide wide && wide.magnitude >>> 32 == 0);
      a = oneDigit ? Numbers.from(left) : null;
    }
    Term b = Numbers.from(right);
    return a != null && b != null && accepts(b)
        ? apply(a, b)
        : of(Spread.unpack(left).concat(Spread.unpack(right)));
  }

  @OutOfLine
  Term of(Expr argument) {
    int split = Numbers.isSign(Values.codeAt(argument, 0)) ? 2 : 1;
    if (argument.length() <= split) {
      throw Errors.noMatch(function, argument);
    }
    Term a =
        argument.left(0) instanceof Expr brackets
            ? Numbers.from(brackets, 0, brackets.length())
            : Numbers.from(argument, 0, split);
    Term b = Numbers.from(argument, split, argument.length());
    if (a == null || b == null) {
      throw Errors.noMatch(function, argument);
    }
    if (!accepts(b)) {
      throw Errors.divisionByZero(function, argument);
    }
    return apply(a, b);
  }

  private boolean accepts(Term right) {
    return !(right.size == Kinds.DIGIT && right.lo == 0 && divides());
  }

  private boolean divides() {
    return this == DIV || this == MOD || this == DIVMOD;
  }

  /** Gives a number; for COMPARE a character; for DIVMOD a {@link Pair}. */
  private Term apply(Term a, Term b) {
    if (Numbers.isLong(a) || Numbers.isLong(b)) {
      return this == MUL ? Products.of(a, b) : applyToLong(Numbers.settled(a), Numbers.settled(b));
    }
    boolean xNegative = Numbers.isNegative(a);
    boolean yNegative = Numbers.isNegative(b);
    long x = Numbers.magnitude(a);
    long y = Numbers.magnitude(b);
    if (this == ADD || this == SUB) {
      if (xNegative == (yNegative == (this == ADD))) {
        return Numbers.of(xNegative, Long.compareUnsigned(x + y, x) < 0 ? 1 : 0, x + y);
      }
      return Long.compareUnsigned(x, y) >= 0
          ? Numbers.of(xNegative, x - y)
          : Numbers.of(!xNegative, y - x);
    } else if (this == MUL) {
      long high = Math.multiplyHigh(x, y) + ((x >> 63) & y) + ((y >> 63) & x);
      return Numbers.of(xNegative != yNegative, high, x * y);
    } else if (this == COMPARE) {
      int order = xNegative == yNegative ? Long.compareUnsigned(x, y) : 1;
      return sign(xNegative ? -order : order);
    }
    long quotient = Long.divideUnsigned(x, y);
    if (this == MOD) {
      return Numbers.of(xNegative, x - quotient * y);
    }
    Term whole = Numbers.of(xNegative != yNegative, quotient);
    return this == DIV ? whole : new Pair(whole, Numbers.of(xNegative, x - quotient * y));
  }

  @OutOfLine
  private Term applyToLong(Term a, Term b) {
    boolean xNegative = Numbers.isNegative(a);
    boolean yNegative = Numbers.isNegative(b);
    int[] x = Numbers.macrodigits(a);
    int m = Numbers.count(a);
    if (b.size == Kinds.DIGIT && divides()) {
      int[] quotient = this == MOD ? NO_QUOTIENT : new int[m];
      long remainder = Quotients.divide(x, m, Numbers.magnitude(b), quotient);
      return divided(xNegative, quotient, Numbers.of(xNegative, remainder));
    }
    int[] y = Numbers.macrodigits(b);
    int n = Numbers.count(b);
    if (this == ADD || this == SUB) {
      if (xNegative == (yNegative == (this == ADD))) {
        return Numbers.of(
            xNegative, m >= n ? Macrodigits.add(x, m, y, n) : Macrodigits.add(y, n, x, m));
      }
      return Macrodigits.compare(x, m, y, n) >= 0
          ? Numbers.of(xNegative, Macrodigits.subtract(x, m, y, n))
          : Numbers.of(!xNegative, Macrodigits.subtract(y, n, x, m));
    } else if (this == COMPARE) {
      int order = xNegative == yNegative ? Macrodigits.compare(x, m, y, n) : 1;
      return sign(xNegative ? -order : order);
    } else if (m < n) {
      return divided(false, NO_QUOTIENT, a);
    } else if (Math.min(n, m - n) >= CONVERTED) {
      return divideBig(a, b);
    }
    int[] quotient = this == MOD ? NO_QUOTIENT : new int[m - n + 1];
    int[] remainder = Quotients.divide(x, m, y, n, quotient);
    return this == DIV
        ? Numbers.of(xNegative != yNegative, quotient)
        : divided(xNegative != yNegative, quotient, Numbers.of(xNegative, remainder));
  }

  /** The part of a division's outcome that this function gives. */
  private Term divided(boolean negative, int[] quotient, Term remainder) {
    if (this == MOD) {
      return remainder;
    }
    Term whole = Numbers.of(negative, quotient);
    return this == DIV ? whole : new Pair(whole, remainder);
  }

  @OutOfLine
  private Term divideBig(Term a, Term b) {
    BigInteger[] both = Numbers.toBig(a).divideAndRemainder(Numbers.toBig(b));
    return divided(both[0].signum() < 0, Macrodigits.of(both[0]), Numbers.of(both[1]));
  }

  private static Char sign(int order) {
    return Char.of(order < 0 ? '-' : order == 0 ? '0' : '+');
  }

  /** {@code (quotient) remainder}. */
  static final class Pair extends Spread {
    final Term quotient;
    final Term remainder;

    Pair(Term quotient, Term remainder) {
      this.quotient = quotient;
      this.remainder = remainder;
    }

    @Override
    public Expr content() {
      return Spread.unpack(remainder).prepend(Spread.unpack(quotient));
    }
  }
}
