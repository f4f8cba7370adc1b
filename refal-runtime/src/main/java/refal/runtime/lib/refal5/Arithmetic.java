package refal.runtime.lib.refal5;

import static refal.runtime.Kinds.DIGIT;
import static refal.runtime.lib.refal5.Numbers.MACRODIGIT;

import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Intrinsic;
import refal.runtime.RefalFunction;
import refal.runtime.Term;

/**
 * Arithmetic. Each function has a method for each way to write its operands; all of them deal with
 * two macrodigits on the spot, and leave the rest to {@link Operation}.
 */
public final class Arithmetic {
  private static final Char LESS = Char.of('-');
  private static final Char EQUAL = Char.of('0');
  private static final Char GREATER = Char.of('+');

  private Arithmetic() {}

  @Intrinsic(Intrinsic.Kind.ADD)
  @RefalFunction(value = "Add (n) n = n", pure = true)
  public static Term addBracketed(Term a, Term b) {
    return a.size == DIGIT && b.size == DIGIT
        ? unsigned((a.lo & MACRODIGIT) + (b.lo & MACRODIGIT))
        : Operation.ADD.ofBracketed(a, b);
  }

  @Intrinsic(Intrinsic.Kind.ADD)
  @RefalFunction(value = "Add n n = n", pure = true)
  public static Term addAdjacent(Term a, Term b) {
    return a.size == DIGIT && b.size == DIGIT
        ? unsigned((a.lo & MACRODIGIT) + (b.lo & MACRODIGIT))
        : Operation.ADD.ofAdjacent(a, b);
  }

  @RefalFunction(value = "Add e = n", pure = true)
  public static Term add(Expr argument) {
    return argument.length() == 2
        ? addAdjacent(argument.left(0), argument.left(1))
        : Operation.ADD.of(argument);
  }

  @Intrinsic(Intrinsic.Kind.SUBTRACT)
  @RefalFunction(value = "Sub (n) n = n", pure = true)
  public static Term subBracketed(Term a, Term b) {
    return a.size == DIGIT && b.size == DIGIT
        ? signed((a.lo & MACRODIGIT) - (b.lo & MACRODIGIT))
        : Operation.SUB.ofBracketed(a, b);
  }

  @Intrinsic(Intrinsic.Kind.SUBTRACT)
  @RefalFunction(value = "Sub n n = n", pure = true)
  public static Term subAdjacent(Term a, Term b) {
    return a.size == DIGIT && b.size == DIGIT
        ? signed((a.lo & MACRODIGIT) - (b.lo & MACRODIGIT))
        : Operation.SUB.ofAdjacent(a, b);
  }

  @RefalFunction(value = "Sub e = n", pure = true)
  public static Term sub(Expr argument) {
    return argument.length() == 2
        ? subAdjacent(argument.left(0), argument.left(1))
        : Operation.SUB.of(argument);
  }

  @Intrinsic(Intrinsic.Kind.MULTIPLY)
  @RefalFunction(value = "Mul (n) n = n", pure = true)
  public static Term mulBracketed(Term a, Term b) {
    return a.size == DIGIT && b.size == DIGIT
        ? unsigned((a.lo & MACRODIGIT) * (b.lo & MACRODIGIT))
        : Operation.MUL.ofBracketed(a, b);
  }

  @Intrinsic(Intrinsic.Kind.MULTIPLY)
  @RefalFunction(value = "Mul n n = n", pure = true)
  public static Term mulAdjacent(Term a, Term b) {
    return a.size == DIGIT && b.size == DIGIT
        ? unsigned((a.lo & MACRODIGIT) * (b.lo & MACRODIGIT))
        : Operation.MUL.ofAdjacent(a, b);
  }

  @RefalFunction(value = "Mul e = n", pure = true)
  public static Term mul(Expr argument) {
    return argument.length() == 2
        ? mulAdjacent(argument.left(0), argument.left(1))
        : Operation.MUL.of(argument);
  }

  @Intrinsic(Intrinsic.Kind.DIVIDE)
  @RefalFunction(value = "Div (n) n = n", pure = true)
  public static Term divBracketed(Term a, Term b) {
    return a.size == DIGIT && b.size == DIGIT && b.lo != 0
        ? Int.of((a.lo & MACRODIGIT) / (b.lo & MACRODIGIT))
        : Operation.DIV.ofBracketed(a, b);
  }

  @Intrinsic(Intrinsic.Kind.DIVIDE)
  @RefalFunction(value = "Div n n = n", pure = true)
  public static Term divAdjacent(Term a, Term b) {
    return a.size == DIGIT && b.size == DIGIT && b.lo != 0
        ? Int.of((a.lo & MACRODIGIT) / (b.lo & MACRODIGIT))
        : Operation.DIV.ofAdjacent(a, b);
  }

  @RefalFunction(value = "Div e = n", pure = true)
  public static Term div(Expr argument) {
    return argument.length() == 2
        ? divAdjacent(argument.left(0), argument.left(1))
        : Operation.DIV.of(argument);
  }

  @Intrinsic(Intrinsic.Kind.REMAINDER)
  @RefalFunction(value = "Mod (n) n = n", pure = true)
  public static Term modBracketed(Term a, Term b) {
    return a.size == DIGIT && b.size == DIGIT && b.lo != 0
        ? Int.of((a.lo & MACRODIGIT) % (b.lo & MACRODIGIT))
        : Operation.MOD.ofBracketed(a, b);
  }

  @Intrinsic(Intrinsic.Kind.REMAINDER)
  @RefalFunction(value = "Mod n n = n", pure = true)
  public static Term modAdjacent(Term a, Term b) {
    return a.size == DIGIT && b.size == DIGIT && b.lo != 0
        ? Int.of((a.lo & MACRODIGIT) % (b.lo & MACRODIGIT))
        : Operation.MOD.ofAdjacent(a, b);
  }

  @RefalFunction(value = "Mod e = n", pure = true)
  public static Term mod(Expr argument) {
    return argument.length() == 2
        ? modAdjacent(argument.left(0), argument.left(1))
        : Operation.MOD.of(argument);
  }

  @Intrinsic(Intrinsic.Kind.COMPARE)
  @RefalFunction(value = "Compare (n) n = s", pure = true)
  public static Term compareBracketed(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? sign(x, y)
        : Operation.COMPARE.ofBracketed(a, b);
  }

  @Intrinsic(Intrinsic.Kind.COMPARE)
  @RefalFunction(value = "Compare n n = s", pure = true)
  public static Term compareAdjacent(Term a, Term b) {
    return a instanceof Int x && b instanceof Int y
        ? sign(x, y)
        : Operation.COMPARE.ofAdjacent(a, b);
  }

  @RefalFunction(value = "Compare e = s", pure = true)
  public static Term compare(Expr argument) {
    return argument.length() == 2
        ? compareAdjacent(argument.left(0), argument.left(1))
        : Operation.COMPARE.of(argument);
  }

  @RefalFunction(value = "Divmod (n) n = (n) n", pure = true)
  public static Term[] divmodBracketed(Term a, Term b) {
    return a.size == DIGIT && b.size == DIGIT && b.lo != 0
        ? divmodDigits(a, b)
        : both(Operation.DIVMOD.ofBracketed(a, b));
  }

  @RefalFunction(value = "Divmod n n = (n) n", pure = true)
  public static Term[] divmodAdjacent(Term a, Term b) {
    return a.size == DIGIT && b.size == DIGIT && b.lo != 0
        ? divmodDigits(a, b)
        : both(Operation.DIVMOD.ofAdjacent(a, b));
  }

  @RefalFunction(value = "Divmod e = (n) n", pure = true)
  public static Term[] divmod(Expr argument) {
    return argument.length() == 2
        ? divmodAdjacent(argument.left(0), argument.left(1))
        : both(Operation.DIVMOD.of(argument));
  }

  private static Term unsigned(long magnitude) {
    return magnitude >>> 32 == 0 ? Int.of(magnitude) : Numbers.of(false, magnitude);
  }

  private static Term signed(long difference) {
    return difference >= 0 ? Int.of(difference) : Numbers.of(true, -difference);
  }

  private static Char sign(Int x, Int y) {
    long a = x.value();
    long b = y.value();
    return a < b ? LESS : a == b ? EQUAL : GREATER;
  }

  private static Term[] divmodDigits(Term a, Term b) {
    return new Term[] {
      Int.of((a.lo & MACRODIGIT) / (b.lo & MACRODIGIT)),
      Int.of((a.lo & MACRODIGIT) % (b.lo & MACRODIGIT))
    };
  }

  private static Term[] both(Term pair) {
    return new Term[] {((Operation.Pair) pair).quotient, ((Operation.Pair) pair).remainder};
  }
}
