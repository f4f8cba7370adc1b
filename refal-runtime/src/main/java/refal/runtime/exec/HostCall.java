package refal.runtime.exec;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import refal.runtime.Expr;
import refal.runtime.Unsharing;
import refal.runtime.io.StreamFailure;

/** One call of a host. The instance's thread runs it, while the caller waits and watches. */
final class HostCall<T extends @Nullable Object> {
  /** How many looks a caller waits for code that does not poll, such as a Java function. */
  private static final int LOOKS_OF_PATIENCE = 1000 / StackGauge.LOOK_MILLIS;

  private final Instance instance;
  private final @Nullable Instance caller = Instance.currentOrNull();
  private final Supplier<T> task;
  private final Supervisor supervisor;
  private final @Nullable ClassLoader contextLoader;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile @Nullable Thread thread;
  private volatile boolean abandoned;
  private @Nullable T result;
  private @Nullable Throwable thrown;

  HostCall(
      Instance instance,
      Supplier<T> task,
      Supervisor supervisor,
      @Nullable ClassLoader contextLoader) {
    this.instance = instance;
    this.task = task;
    this.supervisor = supervisor;
    this.contextLoader = contextLoader;
  }

  void run() {
    try {
      begin();
      try {
        result = task.get();
        if (instance.observer != null) {
          instance.observer.returned(result instanceof Expr value ? value : null);
        }
      } catch (RuntimeException | Error e) {
        instance.stopped(e);
        throw e;
      } finally {
        end();
        instance.flush();
      }
    } catch (Throwable e) {
      // A host's stream may answer an interrupt with an exception.
      thrown = supervisor.isHalted() && e instanceof StreamFailure ? Halt.interrupted() : e;
    } finally {
      instance.dismissGuard();
    }
  }

  private synchronized void begin() {
    if (supervisor.isHalted()) {
      throw Halt.interrupted();
    }
    Thread.interrupted();
    Thread.currentThread().setContextClassLoader(contextLoader);
    Instance.makeCurrent(instance);
    instance.caller = caller;
    supervisor.begin(instance);
    thread = Thread.currentThread();
  }

  private synchronized void end() {
    thread = null;
    supervisor.end(instance);
    instance.caller = null;
    Instance.makeCurrent(null);
    Thread.interrupted();
  }

  synchronized void interrupt() {
    supervisor.halt();
    Thread target = thread;
    if (target != null) {
      target.interrupt();
    }
  }

  /** Lets the caller go on. */
  void announce() {
    ended.countDown();
  }

  boolean overflowed() {
    return thrown instanceof StackOverflowError;
  }

  /** Whether the caller has left without waiting for the end. */
  boolean isAbandoned() {
    return abandoned;
  }

  @SuppressWarnings("NullAway") // The result is null only if the task gave that.
  T await() {
    try {
      watch();
    } catch (RuntimeException | Error gaveUp) {
      abandoned = true;
      interrupt();
      throw gaveUp;
    }
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw thrown instanceof RuntimeException cause ? cause : new IllegalStateException(thrown);
    }
    return result;
  }

  private void watch() {
    StackGauge gauge = null;
    Deadlock deadlock = new Deadlock();
    boolean callerInterrupted = false;
    try {
      for (int patience = LOOKS_OF_PATIENCE; patience > 0; ) {
        try {
          if (ended.await(StackGauge.LOOK_MILLIS, TimeUnit.MILLISECONDS)) {
            return;
          }
          gauge = gauge != null ? gauge : new StackGauge();
          look(gauge);
          deadlock.check(thread);
          patience -= supervisor.isHalted() ? 1 : 0;
        } catch (InterruptedException e) {
          callerInterrupted = true;
          interrupt();
        } catch (OutOfMemoryError e) {
          // The call is about to meet the same error, and that one names the function.
        }
      }
      throw Halt.interrupted();
    } finally {
      if (gauge != null) {
        gauge.close();
      }
      if (callerInterrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private synchronized void look(StackGauge gauge) {
    if (thread != null) {
      instance.guardAgainstExit();
      Unsharing.hasten(thread);
      if (gauge.isInDoubt()) {
        supervisor.setStackInDoubt(true);
      }
    }
  }
}
