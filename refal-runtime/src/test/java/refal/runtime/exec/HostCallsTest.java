package refal.runtime.exec;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import refal.runtime.io.Encoding;
import refal.runtime.io.StandardStreams;

@Timeout(60)
class HostCallsTest {
  private static final StateKey<AtomicInteger> COUNTER =
      new StateKey<>() {
        @Override
        protected AtomicInteger create(Instance instance) {
          return new AtomicInteger();
        }
      };

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final HostCalls calls = newCalls();

  private HostCalls newCalls() {
    StandardStreams streams =
        new StandardStreams(InputStream.nullInputStream(), out, out, Encoding.UTF8);
    return new HostCalls(new Instance(List.of(), streams, null));
  }

  private static int count() {
    return COUNTER.get().incrementAndGet();
  }

  private static int depth(int levels) {
    return levels == 0 ? 0 : depth(levels - 1) + 1;
  }

  @Test
  void stateLastsAcrossCallsAndBelongsToOneInstance() {
    assertEquals(1, calls.call(HostCallsTest::count));
    assertEquals(1, newCalls().call(HostCallsTest::count));
    assertEquals(2, calls.call(() -> calls.call(HostCallsTest::count)));
  }

  @Test
  void aCallHasADeepStack() {
    assertEquals(1_000_000, calls.call(() -> depth(1_000_000)));
  }

  @Test
  void exitReachesTheHostAfterTheOutput() {
    Supplier<Integer> task =
        () -> {
          Instance.current().stdout().write("bye");
          Instance.exit(-1);
          return 0;
        };
    assertEquals(255, assertThrows(Halt.Exit.class, () -> calls.call(task)).status());
    assertEquals("bye", out.toString(UTF_8));
  }

  @Test
  void anInterruptStopsOneCallOfOneInstance() throws InterruptedException {
    CountDownLatch started = new CountDownLatch(1);
    Supplier<Integer> endless =
        () -> {
          started.countDown();
          while (true) {
            Interruption.poll();
          }
        };
    Supplier<Integer> polite =
        () -> {
          Interruption.poll();
          return count();
        };
    CompletableFuture<Integer> running = CompletableFuture.supplyAsync(() -> calls.call(endless));
    started.await();
    calls.interrupt();
    assertEquals(1, newCalls().call(polite));
    Throwable ending = assertThrows(ExecutionException.class, running::get).getCause();
    assertInstanceOf(Halt.Interrupted.class, ending);
    assertEquals(1, calls.call(polite));
  }
}
