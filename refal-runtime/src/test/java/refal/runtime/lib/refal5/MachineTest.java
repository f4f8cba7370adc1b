package refal.runtime.lib.refal5;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Spread;
import refal.runtime.Term;

class MachineTest {
  @Test
  void timeIsSpelledAsByCtime() {
    assertEquals(
        "Sun Dec  1 04:05:06 2024", Machine.format(LocalDateTime.of(2024, 12, 1, 4, 5, 6)));
    assertEquals("Mon Jan 15 23:59:00 2024", Machine.format(LocalDateTime.of(2024, 1, 15, 23, 59)));
  }

  @Test
  void randomValuesFillTheirRangeAndStayInIt() {
    Set<Term> digits = new HashSet<>();
    Set<Integer> lengths = new HashSet<>();
    for (int i = 0; i < 1000; i++) {
      digits.add(Machine.randomDigit(Expr.of(Int.of(2))));
      lengths.add(Spread.width(Machine.random(Expr.of(Char.of('+'), Int.of(3)))));
    }
    assertEquals(Set.of(Int.of(0), Int.of(1), Int.of(2)), digits);
    assertEquals(Set.of(1, 2, 3), lengths);
  }
}
