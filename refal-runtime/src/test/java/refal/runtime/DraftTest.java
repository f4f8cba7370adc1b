package refal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Searches remember things about a long expression, which writing over it must keep true. */
class DraftTest {
  private static final int LENGTH = 3000;
  private static final Term A = Char.of('a');
  private static final Term B = Char.of('b');

  private static Term put(Term base, int at, Term term) {
    return Edits.put(base, 0, at, at + 1, LENGTH, term);
  }

  private static Expr shared(Term base) {
    return Ranges.slice(Stacks.share(base), 0, LENGTH);
  }

  @Test
  void aLeafIsCopiedOnceAndAgainAfterItWasShared() {
    Expr text = Expr.chars("a".repeat(LENGTH));
    Term base = put(text, 1000, B);
    assertSame(base, put(base, 1001, B));
    Expr seen = shared(base);
    assertNotSame(base, put(base, 1002, B));
    assertEquals(Expr.chars("abba"), seen.slice(999, 1003));
    assertEquals(Expr.chars("a".repeat(LENGTH)), text);
  }

  @Test
  void aPackedLeafTakesATermThatHasNoCode() {
    Term base = put(Expr.chars("a".repeat(LENGTH)), 1000, B);
    Expr added = Expr.of(Word.of("Stop"), Expr.EMPTY);
    base = Edits.putAll(base, 0, 1001, 1003, LENGTH, added, 0, 2);
    assertEquals(added.prepend(B).append(A), shared(base).slice(1000, 1004));
  }

  @Property(tries = 30, seed = "1")
  void aSearchFindsThePairThatWasWritten(@ForAll long seed) {
    Random random = new Random(seed);
    Term base = Expr.chars("a".repeat(LENGTH));
    for (int round = 0; round < 300; round++) {
      int at = 1 + random.nextInt(LENGTH - 1);
      base = put(base, at, B);
      assertTrue(Scans.toTerms(base, 0, LENGTH, A, B) < at);
      base = put(base, at, A);
      assertTrue(Scans.toTerms(base, 0, LENGTH, A, B) >= LENGTH - 1);
    }
  }

  @Property(tries = 10, seed = "1")
  void aSearchFindsTheKeyThatWasWritten(@ForAll long seed) {
    Random random = new Random(seed);
    List<Term> entries = new ArrayList<>(Collections.nCopies(LENGTH, Expr.of(A)));
    Term base = Expr.of(entries);
    for (int key = 0; key < 2000; key++) {
      int at = random.nextInt(LENGTH);
      entries.set(at, Expr.of(Int.of(key), B));
      base = put(base, at, entries.get(at));
      assertTrue(TableScans.toTerm(base, 0, LENGTH, Int.of(key), TableScans.FIRST_TERM) <= at);
    }
    assertEquals(Expr.of(entries), shared(base));
  }
}
