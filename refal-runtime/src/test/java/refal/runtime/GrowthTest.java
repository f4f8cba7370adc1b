package refal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Loops that add to an expression again and again, and must not copy it each time. */
class GrowthTest {
  private static final Word CHANGED = Word.of("Changed");

  @Property(tries = 30, seed = "1")
  void passesOverAListGiveWhatTheyGathered(@ForAll long seed) {
    Random random = new Random(seed);
    Expr input = random.nextBoolean() ? numbers(9000) : Expr.chars("text".repeat(3000));
    for (int pass = 0; pass < 8; pass++) {
      int ahead = random.nextInt(2);
      int rarity = 1 + random.nextInt(2000);
      int first = random.nextInt(20);
      int end = input.size - random.nextInt(20);
      List<Term> model = new ArrayList<>();
      Term base = Expr.EMPTY;
      for (int at = first; at + ahead < end; at++) {
        boolean changes = random.nextInt(rarity) == 0;
        if (!changes || random.nextBoolean()) {
          Term term = changes ? CHANGED : input.at(at);
          base = Growth.addLast(base, 0, model.size(), term, input, at + ahead, end);
          model.add(term);
        }
      }
      input = Ranges.slice(base, 0, model.size());
      assertEquals(Expr.of(model), input);
    }
  }

  @Test
  void theRestOfALongInputIsSharedAfterAChange() {
    Expr input = numbers(20_000);
    Term base = Growth.addLast(Expr.EMPTY, 0, 0, CHANGED, input, 0, input.size);
    for (int at = 1; at < input.size; at++) {
      base = Growth.addLast(base, 0, at, input.at(at), input, at, input.size);
    }
    assertSame(chunkAt(input, 10_000), chunkAt(Ranges.slice(base, 0, input.size), 10_000));
  }

  @Test
  void aRingThatTurnsToAndFroSettlesInOneArray() {
    Expr ring = toAndFro(toAndFro(numbers(200)));
    assertSame(ring.store(), toAndFro(ring).store());
    assertEquals(numbers(200), ring);
  }

  private static Expr toAndFro(Expr ring) {
    Expr turned = Joins.append(ring, 1, ring.size, ring.left(0));
    return Joins.prepend(turned.right(0), turned, 0, turned.size - 1);
  }

  private static Object chunkAt(Expr terms, int index) {
    return ((Rope) terms.store()).partAt(terms.lo + index).chunk;
  }

  private static Expr numbers(int count) {
    return Expr.of(IntStream.range(0, count).mapToObj(Int::of).toList());
  }
}
