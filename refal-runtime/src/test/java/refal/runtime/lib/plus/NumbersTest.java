package refal.runtime.lib.plus;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import refal.runtime.Int;
import refal.runtime.Term;

/** The fast paths agree with {@link BigInteger} on both sides of every seam. */
final class NumbersTest {
  private static List<BigInteger> nearSeams() {
    List<BigInteger> numbers = new ArrayList<>();
    for (int bits : new int[] {0, 3, 31, 32, 62, 63, 64}) {
      for (int offset = -1; offset <= 1; offset++) {
        BigInteger number = BigInteger.ONE.shiftLeft(bits).add(BigInteger.valueOf(offset));
        numbers.add(number);
        numbers.add(number.negate());
      }
    }
    return numbers;
  }

  @Test
  void operationsOnTwoNumbers() {
    for (BigInteger x : nearSeams()) {
      for (BigInteger y : nearSeams()) {
        Term a = Int.of(x);
        Term b = Int.of(y);
        String pair = x + " " + y;
        assertEquals(Int.of(x.add(y)), ArithmModule.add(a, b), pair);
        assertEquals(Int.of(x.subtract(y)), ArithmModule.subtract(a, b), pair);
        assertEquals(Int.of(x.multiply(y)), ArithmModule.multiply(a, b), pair);
        assertEquals(Int.of(x.and(y)), BitModule.and(a, b), pair);
        assertEquals(Int.of(x.or(y)), BitModule.or(a, b), pair);
        assertEquals(Int.of(x.xor(y)), BitModule.xor(a, b), pair);
        assertEquals(x.compareTo(y) < 0, CompareModule.lessTerms(a, b), pair);
        if (y.signum() != 0) {
          Term[] parts = {Int.of(x.divide(y)), Int.of(x.remainder(y))};
          assertEquals(parts[0], ArithmModule.divide(a, b), pair);
          assertEquals(parts[1], ArithmModule.remainder(a, b), pair);
          assertArrayEquals(parts, ArithmModule.divideWithRemainder(a, b), pair);
          assertEquals(Int.of(x.gcd(y)), ArithmModule.gcd(a, b), pair);
        }
      }
    }
  }

  @Test
  void operationsOnBits() {
    for (BigInteger x : nearSeams()) {
      Term a = Int.of(x);
      assertEquals(Int.of(x.not()), BitModule.not(a));
      assertEquals(Int.of(x.bitLength()), BitModule.length(a));
      for (int place = 0; place <= 66; place++) {
        Term n = Int.of(place);
        String pair = x + " " + place;
        assertEquals(Int.of(x.shiftLeft(place)), BitModule.shiftLeft(a, n), pair);
        assertEquals(Int.of(x.shiftRight(place)), BitModule.shiftRight(a, n), pair);
        assertEquals(Int.of(x.setBit(place)), BitModule.set(a, n), pair);
        assertEquals(Int.of(x.clearBit(place)), BitModule.clear(a, n), pair);
        assertEquals(x.testBit(place), BitModule.test(a, n), pair);
      }
    }
  }
}
