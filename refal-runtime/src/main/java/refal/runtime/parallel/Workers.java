package refal.runtime.parallel;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;

/** The pool, and how many of its places are taken. A thread that waits gives up its place. */
final class Workers {
  static final int THREADS =
      Math.max(1, Integer.getInteger("refal.threads", Runtime.getRuntime().availableProcessors()));

  /** The program's own thread is busy from the start. */
  private static final AtomicInteger BUSY = new AtomicInteger(1);

  private Workers() {}

  /** Made on first use, so that a program which never forks starts no slower. */
  private static final class Pool {
    private static final int MOST_THREADS = 0x7FFF;
    static final ForkJoinPool INSTANCE = new ForkJoinPool(Math.min(THREADS, MOST_THREADS));
  }

  static boolean anyIdle() {
    return BUSY.get() < THREADS;
  }

  static void enter() {
    BUSY.incrementAndGet();
  }

  static void leave() {
    BUSY.decrementAndGet();
  }

  static void submit(Runnable task) {
    Pool.INSTANCE.execute(task);
  }
}
