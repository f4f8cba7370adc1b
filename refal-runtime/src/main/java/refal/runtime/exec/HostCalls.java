package refal.runtime.exec;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lets a Java host run code in an instance, many times, from ordinary threads. */
public final class HostCalls {
  private static final ExecutorService THREADS = Executors.newCachedThreadPool(DeepThread::new);

  private final Instance instance;
  private final Semaphore turn = new Semaphore(1);
  private volatile @Nullable Call<?> running;

  public HostCalls(Instance instance) {
    this.instance = instance;
  }

  /**
   * Runs a task on a deep stack with the instance current, flushes the output, and gives the task's
   * result or throws what it threw. Calls take turns, but a task may call again from inside.
   *
   * @throws Halt.Interrupted if {@link #interrupt} or an interrupt of the calling thread stopped it
   */
  public <T extends @Nullable Object> T call(Supplier<T> task) {
    Call<?> outer = running;
    if (outer != null && Thread.currentThread().equals(outer.thread)) {
      return task.get();
    }
    try {
      turn.acquire();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Halt.Interrupted();
    }
    try {
      Call<T> call = new Call<>(task);
      running = call;
      return call.await();
    } finally {
      running = null;
      turn.release();
    }
  }

  /** Stops the call that is running, if any. Later calls are not affected. */
  public void interrupt() {
    Call<?> call = running;
    if (call != null) {
      call.interrupt();
    }
  }

  private final class Call<T extends @Nullable Object> implements Callable<T> {
    private final Supplier<T> task;
    private volatile @Nullable Thread thread;
    private boolean interrupted;

    Call(Supplier<T> task) {
      this.task = task;
    }

    T await() {
      Future<T> outcome = THREADS.submit(this);
      boolean callerInterrupted = false;
      try {
        while (true) {
          try {
            return outcome.get();
          } catch (InterruptedException e) {
            callerInterrupted = true;
            interrupt();
          } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
              throw error;
            }
            throw e.getCause() instanceof RuntimeException cause
                ? cause
                : new IllegalStateException(e.getCause());
          }
        }
      } finally {
        if (callerInterrupted) {
          Thread.currentThread().interrupt();
        }
      }
    }

    @Override
    public T call() {
      begin();
      Instance.makeCurrent(instance);
      try {
        return task.get();
      } finally {
        Instance.makeCurrent(null);
        end();
        instance.flush();
      }
    }

    private synchronized void begin() {
      if (interrupted) {
        throw new Halt.Interrupted();
      }
      thread = Thread.currentThread();
    }

    private synchronized void end() {
      thread = null;
      if (interrupted) {
        Interruption.withdraw(instance);
        Thread.interrupted();
      }
    }

    synchronized void interrupt() {
      Thread target = thread;
      if (!interrupted && target != null) {
        Interruption.request(instance);
        target.interrupt();
      }
      interrupted = true;
    }
  }
}
