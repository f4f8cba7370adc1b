package refal.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Word;

final class ExpressionsTest {
  private final Expr value =
      Expr.of(Word.of("two words"), Expr.chars("it's\n").append(Int.of(-3)), Expr.EMPTY);

  @Test
  void parsesWhatItPrints() {
    assertEquals("\"two words\" ('it\\'s\\n' -3) ()", Expressions.print(value));
    assertEquals(value, Expressions.parse(Expressions.print(value)));
  }

  @Test
  void givesPlainText() {
    assertEquals("two words(it's\n-3)()", Expressions.text(value));
  }

  @Test
  void saysWhatIsMalformed() {
    assertEquals(
        "Unclosed bracket",
        assertThrows(IllegalArgumentException.class, () -> Expressions.parse("(A")).getMessage());
  }
}
