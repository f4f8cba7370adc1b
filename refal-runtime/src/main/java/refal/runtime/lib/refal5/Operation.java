package refal.runtime.lib.refal5;

import java.math.BigInteger;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Int;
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
          !(left instanceof Spread)
              || (left instanceof Numbers.Wide wide && wide.magnitude >>> 32 == 0);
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
    boolean divides = this == DIV || this == MOD || this == DIVMOD;
    return !(divides && right instanceof Int number && number.value() == 0);
  }

  /** Gives a number; for COMPARE a character; for DIVMOD a {@link Pair}. */
  private Term apply(Term a, Term b) {
    if (a instanceof Huge || b instanceof Huge) {
      return this == MUL ? multiplyHuge(a, b) : applyToBig(a, b);
    } else if (a instanceof Medium x) {
      return b instanceof Int y ? applyToDigit(x, y) : applyToMedium(a, b);
    } else if (b instanceof Medium y) {
      return this == MUL && a instanceof Int x ? y.times(x) : applyToMedium(a, b);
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

  private Term multiplyHuge(Term a, Term b) {
    Huge huge = (Huge) (a instanceof Huge ? a : b);
    Term other = a instanceof Huge ? b : a;
    Numbers.checkSize(function, huge.bits() + (other instanceof Huge big ? big.bits() : 0));
    return Numbers.isLong(other) || Numbers.magnitude(other) == 0
        ? applyToBig(a, b)
        : huge.times(Numbers.toBig(other));
  }

  @OutOfLine
  private Term applyToDigit(Medium a, Int b) {
    if (this == MUL) {
      return a.times(b);
    } else if (this == MOD) {
      return Numbers.of(a.negative, Quotients.divide(a.digits, b.value(), NO_QUOTIENT));
    } else if (this != DIV && this != DIVMOD) {
      return applyToMedium(a, b);
    }
    int[] quotient = Quotients.roomFor(a.digits, b.value());
    long remainder = Quotients.divide(a.digits, b.value(), quotient);
    Term whole = Numbers.of(a.negative, quotient);
    return this == DIV ? whole : new Pair(whole, Numbers.of(a.negative, remainder));
  }

  @OutOfLine
  private Term applyToMedium(Term a, Term b) {
    boolean xNegative = Numbers.isNegative(a);
    boolean yNegative = Numbers.isNegative(b);
    int[] x = Numbers.macrodigits(a);
    int[] y = Numbers.macrodigits(b);
    if (this == ADD || this == SUB) {
      if (xNegative == (yNegative == (this == ADD))) {
        return Numbers.of(xNegative, Macrodigits.add(x, y));
      }
      return Macrodigits.compare(x, y) >= 0
          ? Numbers.of(xNegative, Macrodigits.subtract(x, y))
          : Numbers.of(!xNegative, Macrodigits.subtract(y, x));
    } else if (this == MUL) {
      return Numbers.of(xNegative != yNegative, Macrodigits.multiply(x, y));
    } else if (this == COMPARE) {
      int order = xNegative == yNegative ? Macrodigits.compare(x, y) : 1;
      return sign(xNegative ? -order : order);
    }
    int[] quotient =
        this == MOD || x.length < y.length ? NO_QUOTIENT : new int[x.length - y.length + 1];
    int[] remainder = Quotients.divide(x, y, quotient);
    if (this == MOD) {
      return Numbers.of(xNegative, remainder);
    }
    Term whole = Numbers.of(xNegative != yNegative, quotient);
    return this == DIV ? whole : new Pair(whole, Numbers.of(xNegative, remainder));
  }

  @OutOfLine
  private Term applyToBig(Term a, Term b) {
    BigInteger x = Numbers.toBig(a);
    BigInteger y = Numbers.toBig(b);
    return switch (this) {
      case ADD -> Numbers.of(x.add(y));
      case SUB -> Numbers.of(x.subtract(y));
      case MUL -> Numbers.of(x.multiply(y));
      case DIV -> Numbers.of(x.divide(y));
      case MOD -> Numbers.of(x.remainder(y));
      case COMPARE -> sign(x.compareTo(y));
      case DIVMOD -> {
        BigInteger[] both = x.divideAndRemainder(y);
        yield new Pair(Numbers.of(both[0]), Numbers.of(both[1]));
      }
    };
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
