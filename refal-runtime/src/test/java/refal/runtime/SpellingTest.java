package refal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import refal.runtime.Spelling.Syntax;

class SpellingTest {
  private static final Expr MIXED =
      Expr.of(Word.of("Up"), Word.of("low-case"), Word.of("a \"b\""), Int.of(7), Expr.EMPTY)
          .concat(Expr.chars("it's\n\0я"))
          .append(Expr.of(Char.of('\\'), Expr.of(Int.of(1))));

  @Test
  void eachSyntaxQuotesWhatItMust() {
    String rest = " 7 () 'it\\'s\\n\\x00я' ('\\\\' (1))";
    assertEquals("Up \"low-case\" \"a \\\"b\\\"\"" + rest, Spelling.of(MIXED));
    assertEquals("Up low-case \"a \\\"b\\\"\"" + rest, Spelling.of(MIXED, Syntax.REFAL5));
    assertEquals("#Up #low-case #\"a \\\"b\\\"\"" + rest, Spelling.of(MIXED, Syntax.SIMPLE));
  }

  @Test
  void aLimitCutsTextAndWords() {
    assertEquals("'aaaa' ...", Spelling.of(Expr.chars("a".repeat(99)), Syntax.PLUS, 5));
    assertEquals("\"AAAAA\"...", Spelling.of(Expr.of(Word.of("A".repeat(99))), Syntax.PLUS, 5));
  }

  @Test
  void aLimitMakesAnExponentialValueCheap() {
    Expr value = Expr.EMPTY;
    for (int i = 0; i < 100; i++) {
      value = Expr.of(value, value);
    }
    assertEquals("((((((((...", Spelling.of(value, Syntax.PLUS, 8));
  }

  @Test
  void depthIsNoObstacle() {
    Expr value = Expr.EMPTY;
    for (int i = 0; i < 1_000_000; i++) {
      value = Expr.of((Term) value);
    }
    assertEquals("(".repeat(1_000_000) + ")".repeat(1_000_000), Spelling.of(value));
  }
}
