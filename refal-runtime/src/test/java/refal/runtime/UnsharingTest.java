package refal.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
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

/** A state that is made of parts of the last one must not keep all the others alive. */
class UnsharingTest {
  private static final int STEPS = 16 * Unsharing.PERIOD;

  /** A state, and brackets that only a distant one had. */
  private record Run(Expr state, WeakReference<Term> distant) {
    static Run from(int length, UnaryOperator<Expr> step) {
      Expr terms = Expr.of(Collections.nCopies(length, Expr.of(Int.of(1))));
      Expr state = step.apply(step.apply(terms.prepend(terms)));
      return new Run(state, new WeakReference<>(state.at(0)));
    }

    Run goOn(int steps, UnaryOperator<Expr> step) {
      return new Run(after(steps, state, step), distant);
    }

    void assertForgot(int length) {
      System.gc();
      assertTrue(distant.refersTo(null));
      assertEquals(length + 1, state.length());
    }
  }

  private static Expr after(int steps, Expr state, UnaryOperator<Expr> step) {
    for (int i = 0; i < steps; i++) {
      state = step.apply(state);
    }
    return state;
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

  private static <T> T onItsThread(Callable<T> work) throws Exception {
    FutureTask<T> task = new FutureTask<>(work);
    new DeepThread(task).start();
    return task.get();
  }

  private static void assertForgets(int length, UnaryOperator<Expr> step) throws Exception {
    onItsThread(() -> Run.from(length, step).goOn(STEPS, step)).assertForgot(length);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 30, 200, 3000})
  void partsThatChangePlaces(int length) throws Exception {
    assertForgets(length, UnsharingTest::swap);
    assertForgets(length, UnsharingTest::swapAndTurn);
  }

  /** {@code e.A (e.B) = e.B (<Gather>)}, whose result grows into the room of {@code e.B}. */
  private static Expr handOn(Expr state) {
    return ((Expr) state.right(0)).append(gathered());
  }

  private static Expr gathered() {
    return Ranges.slice(Growth.addLast(Expr.EMPTY, 0, 0, Int.of(1)), 0, 1);
  }

  @Test
  void anEarlyStateThatIsKeptHoldsOnlyAFewLaterOnes() throws Exception {
    Run run =
        onItsThread(
            () -> {
              Expr first = handOn(Expr.of(gathered()));
              Expr last = after(STEPS, first, UnsharingTest::handOn);
              return new Run(first, new WeakReference<>(last.right(0)));
            });
    run.assertForgot(1);
  }

  @Test
  void aHastenedRoundCopiesTheNextPart() throws Exception {
    Expr whole = Expr.of(Expr.EMPTY, Int.of(1));
    Expr part =
        onItsThread(
            () -> {
              Unsharing.hasten(Thread.currentThread());
              return whole.trim(1, 0);
            });
    assertArrayEquals(new Term[] {Int.of(1)}, part.array);
  }

  @Test
  void aStateThatManyShortThreadsHandOn() throws Exception {
    Run run = Run.from(3, UnsharingTest::swap);
    for (int i = 0; i < 256; i++) {
      Run last = run;
      run = onItsThread(() -> last.goOn(Unsharing.PERIOD / 64, UnsharingTest::swap));
    }
    run.assertForgot(3);
  }
}
