package refal.compiler.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CoresTest {
  private static final List<Integer> INPUTS = IntStream.range(0, 5000).boxed().toList();

  @Test
  void resultsKeepTheOrderOfTheInputs() {
    assertEquals(
        INPUTS.stream().map(String::valueOf).toList(), Cores.map(INPUTS, 1, String::valueOf));
  }

  @Test
  void aFailureOnAnyThreadReachesTheCallerAsItIs() {
    for (int zero = 0; zero < INPUTS.size(); zero += 499) {
      int fatal = zero;
      assertThrows(ArithmeticException.class, () -> Cores.map(INPUTS, 1, n -> 1 / (n - fatal)));
    }
  }
}
