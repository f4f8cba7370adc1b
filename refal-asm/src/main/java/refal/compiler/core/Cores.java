package refal.compiler.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import refal.runtime.StackSize;

/** Shares independent jobs, such as one for each function, among the processor's cores. */
public final class Cores {
  /** More would only wait for the collector. */
  private static final int MOST_THREADS = 4;

  /** Stages recurse on the tree. */
  public static final long STACK_BYTES = Math.min(1L << 30, StackSize.ROOM / MOST_THREADS);

  private static final int FUNCTIONS_PER_THREAD = 100;

  private static final Executor NEW_THREAD =
      task -> new Thread(null, task, "refal-compiler", STACK_BYTES).start();

  private Cores() {}

  /** As below, where each job is about one function of any size. */
  public static <T, R> List<R> map(List<T> inputs, Function<T, R> job) {
    return map(inputs, FUNCTIONS_PER_THREAD, job);
  }

  /**
   * The results in the order of the inputs.
   *
   * @param leastPerThread how many inputs it takes for a thread to be worth starting
   */
  public static <T, R> List<R> map(List<T> inputs, int leastPerThread, Function<T, R> job) {
    List<@Nullable R> results = new ArrayList<>(Collections.nCopies(inputs.size(), null));
    AtomicInteger next = new AtomicInteger();
    Runnable work =
        () -> {
          for (int i = next.getAndIncrement(); i < inputs.size(); i = next.getAndIncrement()) {
            results.set(i, job.apply(inputs.get(i)));
          }
        };
    int threads = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    try {
      while (helpers.size() + 1 < Math.min(threads, inputs.size() / leastPerThread)) {
        helpers.add(CompletableFuture.runAsync(work, NEW_THREAD));
      }
    } catch (OutOfMemoryError noStack) {
      // Those that did start, and this one, do all the work.
    }
    try {
      work.run();
    } finally {
      next.set(inputs.size());
      helpers.forEach(Cores::await);
    }
    return results.stream().<R>map(Objects::requireNonNull).toList();
  }

  /** The inputs that pass a test of about one function, in their order. */
  public static <T> List<T> filter(List<T> inputs, Predicate<T> test) {
    List<Boolean> passed = map(inputs, test::test);
    return IntStream.range(0, inputs.size()).filter(passed::get).mapToObj(inputs::get).toList();
  }

  private static void await(CompletableFuture<Void> helper) {
    try {
      helper.join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}
