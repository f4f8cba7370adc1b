package refal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A state that is made of parts of the last one must not keep all the earlier ones alive. */
class UnsharingTest {
  private static final int STEPS = 16 * Unsharing.PERIOD;

  /** The latest state, and brackets that only an early one had. */
  private record Run(Expr state, WeakReference<Term> early) {
    static Run from(int length, UnaryOperator<Expr> step) {
      Expr terms = Expr.of(Collections.nCopies(length, Expr.of(Int.of(1))));
      Expr state = step.apply(step.apply(terms.prepend(terms)));
      return new Run(state, new WeakReference<>(state.at(0)));
    }

    Run after(int steps, UnaryOperator<Expr> step) {
      Expr next = state;
      for (int i = 0; i < steps; i++) {
        next = step.apply(next);
      }
      return new Run(next, early);
    }

    void assertForgot(int length) {
      System.gc();
      assertTrue(early.refersTo(null));
      assertEquals(length + 1, state.length());
    }
  }

  /** {@code (e.A) e.B = (e.B) e.A} */
  private static Expr swap(Expr state) {
    return ((Expr) state.at(0)).prepend(state.trim(1, 0));
  }

  /** The same, with each part turned, so that a long one's old ends move into its tree. */
  private static Expr swapAndTurn(Expr state) {
    Expr front = (Expr) state.at(0);
    return front
        .trim(0, 1)
        .prepend(front.right(0))
        .prepend(state.trim(1, 1).prepend(Expr.of(Int.of(2))));
  }

  private static Run onItsThread(Callable<Run> work) throws Exception {
    FutureTask<Run> task = new FutureTask<>(work);
    new DeepThread(task).start();
    return task.get();
  }

  private static void assertForgets(int length, UnaryOperator<Expr> step) throws Exception {
    onItsThread(() -> Run.from(length, step).after(STEPS, step)).assertForgot(length);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 30, 200, 3000})
  void partsThatChangePlaces(int length) throws Exception {
    assertForgets(length, UnsharingTest::swap);
    assertForgets(length, UnsharingTest::swapAndTurn);
  }

  @Test
  void aStateThatManyShortThreadsHandOn() throws Exception {
    Run run = Run.from(3, UnsharingTest::swap);
    for (int i = 0; i < 256; i++) {
      Run last = run;
      run = onItsThread(() -> last.after(Unsharing.PERIOD / 64, UnsharingTest::swap));
    }
    run.assertForgot(3);
  }
}
