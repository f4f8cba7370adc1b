package com.example.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import refal.api.Expressions;
import refal.runtime.Expr;

class WordsTest {
  private final Words words = new Words();

  @Test
  void splitsAtSpaces() {
    assertEquals(Expressions.parse("('to') ('be')"), words.split(Expr.chars(" to  be")));
  }

  @Test
  void findsARepeatInAnyCase() {
    Optional<Expr> repeat = words.firstRepeat(Expr.chars("To be or not to be"));
    assertEquals(Optional.of("to"), repeat.map(Expressions::text));
  }

  @Test
  void failsWithoutARepeat() {
    assertEquals(Optional.empty(), words.firstRepeat(Expr.chars("all differ")));
  }
}
