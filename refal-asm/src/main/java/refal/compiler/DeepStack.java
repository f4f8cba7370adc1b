package refal.compiler;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Cores;

/** Runs a stage on a thread with a large stack, since stages recurse on the tree. */
public final class DeepStack<T> extends Thread {

  private final Supplier<T> stage;
  private @Nullable T result;
  private @Nullable Throwable thrown;

  private DeepStack(Supplier<T> stage) {
    super(null, null, "refal-compiler", Cores.STACK_BYTES);
    this.stage = stage;
  }

  public static <T> T call(Supplier<T> stage) {
    if (Thread.currentThread() instanceof DeepStack) {
      return stage.get();
    }
    DeepStack<T> thread = new DeepStack<>(stage);
    thread.start();
    thread.await();
    if (thread.thrown instanceof Error error) {
      throw error;
    } else if (thread.thrown instanceof RuntimeException exception) {
      throw exception;
    }
    return Objects.requireNonNull(thread.result);
  }

  @Override
  public void run() {
    try {
      result = stage.get();
    } catch (RuntimeException | Error e) {
      thrown = e;
    }
  }

  /** A stage cannot stop halfway, so an interruption is kept for the caller. */
  private void await() {
    boolean interrupted = false;
    while (isAlive()) {
      try {
        join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
