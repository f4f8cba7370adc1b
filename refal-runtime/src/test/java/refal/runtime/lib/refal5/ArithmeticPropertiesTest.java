package refal.runtime.lib.refal5;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.RefalError;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.Word;

/** Arithmetic against {@link BigInteger}, through every overload and every way to pass a number. */
class ArithmeticPropertiesTest {
  private static final long[] EDGES = {0, 1, 2, 0x7FFF_FFFFL, 0x8000_0000L, 0xFFFF_FFFFL};

  /** In macrodigits: enough for each form that a number takes. */
  private static final int[] LENGTHS = {1, 1, 2, 2, 4, 4, 8, 8, 100, 100, 700};

  private record Overloads(
      BinaryOperator<Term> bracketed,
      BinaryOperator<Term> adjacent,
      Function<Expr, Term> general) {}

  @Property(tries = 3000, seed = "1")
  void everyFormOfEveryFunctionAgrees(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger x = number(random);
    BigInteger y = number(random);
    Map<Overloads, Expr> expected = new HashMap<>();
    expected.put(
        new Overloads(Arithmetic::addBracketed, Arithmetic::addAdjacent, Arithmetic::add),
        terms(x.add(y)));
    expected.put(
        new Overloads(Arithmetic::subBracketed, Arithmetic::subAdjacent, Arithmetic::sub),
        terms(x.subtract(y)));
    expected.put(
        new Overloads(Arithmetic::mulBracketed, Arithmetic::mulAdjacent, Arithmetic::mul),
        terms(x.multiply(y)));
    expected.put(
        new Overloads(
            Arithmetic::compareBracketed, Arithmetic::compareAdjacent, Arithmetic::compare),
        Expr.of(Char.of("-0+".charAt(x.subtract(y).signum() + 1))));
    if (y.signum() != 0) {
      expected.put(
          new Overloads(Arithmetic::divBracketed, Arithmetic::divAdjacent, Arithmetic::div),
          terms(x.divide(y)));
      expected.put(
          new Overloads(Arithmetic::modBracketed, Arithmetic::modAdjacent, Arithmetic::mod),
          terms(x.remainder(y)));
      expected.put(
          new Overloads(
              (a, b) -> joined(Arithmetic.divmodBracketed(a, b)),
              (a, b) -> joined(Arithmetic.divmodAdjacent(a, b)),
              argument -> joined(Arithmetic.divmod(argument))),
          terms(x.remainder(y)).prepend(terms(x.divide(y))));
    }
    expected.forEach((function, result) -> check(function, x, y, result));
  }

  /** A guess at a digit is likeliest to be wrong where the remainder is least or greatest. */
  @Property(tries = 3000, seed = "4")
  void quotientsNextToAWholeOneAreExact(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger y = number(random).abs().add(BigInteger.ONE);
    BigInteger x = y.multiply(number(random).abs()).add(BigInteger.valueOf(random.nextInt(3) - 1));
    assertEquals(
        terms(x.remainder(y)).prepend(terms(x.divide(y))),
        Spread.unpack(joined(Arithmetic.divmodBracketed(Numbers.of(x), Numbers.of(y)))));
  }

  private static void check(Overloads function, BigInteger x, BigInteger y, Expr result) {
    List<Term> outcomes = new ArrayList<>();
    List<Expr> arguments = new ArrayList<>(List.of(terms(y).prepend(terms(x))));
    outcomes.add(function.bracketed.apply(Numbers.of(x), Numbers.of(y)));
    outcomes.add(function.bracketed.apply(Spread.pack(padded(x)), Spread.pack(padded(y))));
    if (x.abs().bitLength() <= 32) {
      outcomes.add(function.adjacent.apply(Numbers.of(x), Numbers.of(y)));
      arguments.add(terms(x).concat(terms(y)));
      arguments.add(terms(x).concat(padded(y)));
    }
    for (Expr argument : arguments) {
      outcomes.add(function.general.apply(argument));
      for (int at = 0; at <= argument.length(); at++) {
        Term left = Spread.pack(argument.slice(0, at));
        outcomes.add(
            function.adjacent.apply(left, Spread.pack(argument.slice(at, argument.length()))));
      }
    }
    for (Term outcome : outcomes) {
      assertEquals(result, Spread.unpack(outcome), () -> x + ", " + y);
      assertEquals(Spread.pack(result), outcome);
    }
  }

  @Property(tries = 10, seed = "2")
  void productsThatBranchFromOneAnotherAreExact(@ForAll long seed) {
    Random random = new Random(seed);
    List<BigInteger> models = new ArrayList<>(List.of(new BigInteger(1900, random)));
    List<Term> values = new ArrayList<>(List.of(Numbers.of(models.get(0))));
    for (int step = 0; step < 300; step++) {
      int from = random.nextInt(40) == 0 ? random.nextInt(values.size()) : values.size() - 1;
      BigInteger factor = BigInteger.valueOf((random.nextLong() >> random.nextInt(64)) | 1);
      values.add(Arithmetic.mulBracketed(Numbers.of(factor), values.get(from)));
      models.add(factor.multiply(models.get(from)));
    }
    for (int i = 0; i < values.size(); i++) {
      assertEquals(models.get(i), Numbers.toBig(values.get(i)));
    }
    assertEquals(Int.of(0), Arithmetic.mulBracketed(values.get(300), Int.of(0)));
  }

  /** These take more steps than the runtime's own loop is ever given. */
  @Example
  void veryLongOperandsAreExact() {
    Random random = new Random(5);
    BigInteger x = new BigInteger(300_000, random);
    BigInteger y = new BigInteger(250_000, random).negate();
    Term first = Numbers.of(x);
    Term product = Arithmetic.mulBracketed(first, Numbers.of(y));
    assertEquals(x.multiply(y), Numbers.toBig(product));
    assertEquals(x.pow(2), Numbers.toBig(Arithmetic.mulBracketed(first, first)));
    Term[] both = Arithmetic.divmodBracketed(Arithmetic.subBracketed(product, Int.of(7)), first);
    assertEquals(y, Numbers.toBig(both[0]));
    assertEquals(BigInteger.valueOf(-7), Numbers.toBig(both[1]));
  }

  @Property(tries = 300, seed = "3")
  void decimalTextGoesBothWays(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger x =
        number(random).multiply(BigInteger.TEN.pow(random.nextInt(2) * random.nextInt(200)));
    Expr text = Expr.chars(x.toString());
    assertEquals(terms(x), Spread.unpack(Decimal.numb(text.append(Char.of('x')))));
    assertEquals(text, Decimal.symb(Numbers.of(x)));
    assertEquals(text, Decimal.symb(Spread.pack(terms(x))));
  }

  @Example
  void aLongFirstOperandNeedsBrackets() {
    Term twoDigits = Numbers.of(BigInteger.ONE.shiftLeft(32));
    assertEquals(Int.of(6), Arithmetic.addAdjacent(twoDigits, Int.of(5)));
  }

  @Example
  void numbersFromRefalPlusAreTakenByValue() {
    BigInteger big = BigInteger.TEN.pow(30);
    assertEquals(
        terms(big.subtract(BigInteger.TWO)),
        Spread.unpack(Arithmetic.addAdjacent(Int.of(-2), Int.of(big))));
  }

  @Example
  void badOperandsAreErrorsThatShowTheArgument() {
    for (Expr argument :
        List.of(
            Expr.EMPTY,
            Expr.of(Int.of(1)),
            Expr.of(Char.of('-'), Int.of(1)),
            Expr.of(Expr.EMPTY, Int.of(1)),
            Expr.of(Int.of(1), Char.of('-')),
            Expr.of(Int.of(1), Int.of(2), Word.of("A")))) {
      RefalError error = assertThrows(RefalError.class, () -> Arithmetic.add(argument));
      assertEquals(Expr.of(Word.of("Add"), Word.of(RefalError.NO_MATCH), argument), error.value());
    }
    RefalError error =
        assertThrows(RefalError.class, () -> Arithmetic.modBracketed(Int.of(1), Int.of(0)));
    assertEquals("Mod \"Division by zero\" ((1) 0)", error.getMessage());
  }

  @Example
  void aProductOverTheSizeLimitIsRefused() {
    Term half = Numbers.of(BigInteger.ONE.shiftLeft(1 << 24));
    RefalError error = assertThrows(RefalError.class, () -> Arithmetic.mulBracketed(half, half));
    assertEquals("Mul \"Size limit exceeded\"", error.getMessage());
  }

  private static Term joined(Term[] both) {
    return Spread.pack(Spread.unpack(both[1]).prepend(Spread.unpack(both[0])));
  }

  private static BigInteger number(Random random) {
    BigInteger value = BigInteger.ZERO;
    int most = LENGTHS[random.nextInt(LENGTHS.length)];
    for (int digits = 1 + random.nextInt(most); digits > 0; digits--) {
      long digit =
          random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : random.nextLong(1L << 32);
      value = value.shiftLeft(32).add(BigInteger.valueOf(digit));
    }
    return random.nextInt(3) == 0 ? value.negate() : value;
  }

  /** With a sign in any case, and a leading zero. */
  private static Expr padded(BigInteger value) {
    return terms(value.abs()).prepend(Int.of(0)).prepend(Char.of(value.signum() < 0 ? '-' : '+'));
  }

  static Expr terms(BigInteger value) {
    Expr terms = Expr.EMPTY;
    BigInteger rest = value.abs();
    do {
      terms = terms.prepend(Int.of(rest.longValue() & 0xFFFF_FFFFL));
      rest = rest.shiftRight(32);
    } while (rest.signum() > 0);
    return value.signum() < 0 ? terms.prepend(Char.of('-')) : terms;
  }
}
