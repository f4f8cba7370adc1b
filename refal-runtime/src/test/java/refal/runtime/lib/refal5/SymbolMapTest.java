package refal.runtime.lib.refal5;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import refal.runtime.Expr;

class SymbolMapTest {
  @Property(tries = 200, seed = "1")
  void changesSymbolsAfterAnyStartAndAtAnyDepth(
      @ForAll @IntRange(max = 3000) int same,
      @ForAll @IntRange(max = 1500) int others,
      @ForAll @IntRange(max = 40) int depth) {
    assertEquals(
        nested("-".repeat(same) + "A.".repeat(others), depth),
        SymbolMap.UPPER.apply(nested("-".repeat(same) + "a.".repeat(others), depth)));
  }

  @Property(tries = 20, seed = "2")
  void sharesBracketsThatDoNotChange(@ForAll @IntRange(min = 1, max = 3000) int length) {
    Expr kept = nested("A".repeat(length), 3);
    assertSame(kept, SymbolMap.UPPER.apply(Expr.chars("a").append(kept)).at(1));
  }

  private static Expr nested(String text, int depth) {
    Expr value = Expr.chars(text);
    for (int level = 0; level < depth; level++) {
      value = Expr.chars("1").append(value).concat(Expr.chars(text));
    }
    return value;
  }
}
