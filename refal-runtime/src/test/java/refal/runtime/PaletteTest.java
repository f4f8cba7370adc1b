package refal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import org.junit.jupiter.api.Test;

class PaletteTest {
  @Test
  void aRussianTextWithItsPunctuationIsPacked() {
    StringBuilder alphabet = new StringBuilder("ёЁ«»„“”–—…№\u00a0 1.");
    for (char letter = 'А'; letter <= 'я'; letter++) {
      alphabet.append(letter);
    }
    String text = alphabet.toString().repeat(8);
    Expr grown = Expr.EMPTY;
    for (Term letter : Expr.chars(text)) {
      grown = grown.append(letter);
    }
    assertInstanceOf(Packed.class, grown.store());
    assertEquals(Expr.chars(text), grown);
  }
}
