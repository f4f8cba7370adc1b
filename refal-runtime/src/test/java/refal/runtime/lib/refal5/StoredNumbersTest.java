package refal.runtime.lib.refal5;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Joins;
import refal.runtime.Ranges;
import refal.runtime.Spread;
import refal.runtime.TableScans;
import refal.runtime.Term;
import refal.runtime.Word;

/** A number that is kept whole inside data, against the same terms in an array. */
class StoredNumbersTest {
  private static final Term TAG = Word.of("Num");
  private static final List<Term> NEIGHBOURS = List.of(TAG, Char.of('-'), Int.of(0), Expr.EMPTY);

  /** In macrodigits: each side of every bound between two forms. */
  private static final int[] LENGTHS = {1, 2, 3, 4, 5, 6, 7, 17, 70, 1100};

  /** Makes the same record anew each time, since reading one may spell it. */
  private record Sample(BigInteger number, List<Term> before, List<Term> after) {
    static Sample of(Random random) {
      int bits = Integer.SIZE * LENGTHS[random.nextInt(LENGTHS.length)];
      BigInteger number = new BigInteger(bits, random);
      return new Sample(
          random.nextBoolean() ? number : number.negate(),
          neighbours(random, 3),
          neighbours(random, 2));
    }

    private static List<Term> neighbours(Random random, int most) {
      return random.ints(random.nextInt(most + 1), 0, 4).mapToObj(NEIGHBOURS::get).toList();
    }

    Expr whole() {
      Expr value = Spread.unpack(Numbers.of(number));
      return Joins.surround(
          at(before, 0),
          at(before, 1),
          at(before, 2),
          value,
          0,
          value.length(),
          at(after, 0),
          at(after, 1));
    }

    private static Term at(List<Term> terms, int index) {
      return index < terms.size() ? terms.get(index) : null;
    }

    Expr spelled() {
      List<Term> terms = new ArrayList<>(before);
      ArithmeticPropertiesTest.terms(number).forEach(terms::add);
      terms.addAll(after);
      return Expr.of(terms);
    }
  }

  @Property(tries = 500, seed = "1")
  void everyPartHasTheSameTerms(@ForAll long seed) {
    Random random = new Random(seed);
    Sample sample = Sample.of(random);
    Expr model = sample.spelled();
    for (int from = 0; from <= Math.min(5, model.length()); from++) {
      for (int to = model.length(); to >= Math.max(from, model.length() - 3); to--) {
        Expr part = model.slice(from, to);
        assertEquals(part, sample.whole().slice(from, to));
        assertEquals(part, Spread.unpack(Ranges.pack(sample.whole(), from, to)));
        assertEquals(part.append(TAG), Joins.append(sample.whole(), from, to, TAG));
        assertEquals(part.prepend(TAG), Joins.prepend(TAG, sample.whole(), from, to));
        assertEquals(part.concat(model), sample.whole().slice(from, to).concat(sample.whole()));
      }
    }
  }

  @Property(tries = 500, seed = "2")
  void equalityAndHashSeeOnlyTheTerms(@ForAll long seed) {
    Sample sample = Sample.of(new Random(seed));
    Sample next = new Sample(sample.number().add(BigInteger.ONE), sample.before(), sample.after());
    assertEquals(sample.spelled(), sample.whole());
    assertEquals(sample.whole(), sample.spelled());
    assertEquals(sample.whole(), sample.whole());
    assertEquals(sample.spelled().hashCode(), sample.whole().hashCode());
    assertNotEquals(next.whole(), sample.whole());
  }

  @Property(tries = 100, seed = "3")
  void aSearchNeverPassesSuchAnEntry(@ForAll long seed) {
    Random random = new Random(seed);
    List<Sample> samples = new ArrayList<>();
    for (int count = 1 + random.nextInt(90); count > 0; count--) {
      samples.add(Sample.of(random));
    }
    Expr table = Expr.of(samples.stream().map(Sample::whole).toList());
    for (int i = 0; i < samples.size(); i++) {
      Expr entry = samples.get(i).spelled();
      int end = table.length();
      assertEquals(i, TableScans.toTerm(table, i, end, entry.at(0), TableScans.FIRST_TERM));
      int found =
          TableScans.toRange(table, 0, end, entry, 0, entry.length(), TableScans.WHOLE_ENTRY);
      while (!table.at(found).equals(entry)) {
        found =
            TableScans.toRange(
                table, found + 1, end, entry, 0, entry.length(), TableScans.WHOLE_ENTRY);
      }
      assertEquals(i, found);
    }
  }

  @Example
  void aTaggedNumberComesBackAsTheSameValue() {
    Term number = Numbers.of(BigInteger.TEN.pow(50));
    Expr tagged = Joins.of(TAG, number);
    assertSame(number, Ranges.pack(tagged, 1, tagged.length()));
  }

  @Example
  void aSignComesOffAndGoesOnWithoutCopyingTheDigits() {
    LongNumber number = (LongNumber) Numbers.of(BigInteger.TEN.pow(50));
    Expr negative = Joins.of(Char.of('-'), number);
    assertSame(number.digits, ((LongNumber) Spread.pack(negative)).digits);
    assertSame(number.digits, ((LongNumber) Ranges.pack(negative, 1, negative.length())).digits);
  }
}
