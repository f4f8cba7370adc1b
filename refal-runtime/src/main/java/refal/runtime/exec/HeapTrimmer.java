package refal.runtime.exec;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;

/**
 * Keeps the heap small while a program holds little data.
 *
 * <p>G1 walks through hundreds of megabytes before it reuses any, and the first touch of a page
 * costs more than all that Refal then does with it. A full collection shrinks the heap, and is
 * cheap while little is live. G1 soon grows it again, so this repeats, but only until it has cost
 * about as much as touching the pages would.
 */
final class HeapTrimmer extends Thread {
  private static final long LITTLE_DATA_BYTES = 16L << 20;
  private static final long BUSY_BYTES = 7L << 20;
  private static final int LOOKS = 50;
  private static final int LOOK_MILLIS = 4;
  private static final long BUDGET_NANOS = 200_000_000;

  /** A look that comes late counts new garbage as data, so one does not decide. */
  private static final int CROWDED_LOOKS = 4;

  private final Runtime runtime = Runtime.getRuntime();
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  HeapTrimmer() {
    super("refal-heap-trimmer");
    setDaemon(true);
  }

  @Override
  public void run() {
    try {
      trim();
    } catch (InterruptedException | OutOfMemoryError e) {
      // The program runs as well without this thread, and reports its own lack of memory.
    }
  }

  private void trim() throws InterruptedException {
    awaitAllocation();
    long trimmedSize = 0;
    int crowded = 0;
    for (long spent = 0; spent < BUDGET_NANOS && crowded < CROWDED_LOOKS; awaitCollection()) {
      long size = runtime.totalMemory();
      crowded = size - runtime.freeMemory() > LITTLE_DATA_BYTES ? crowded + 1 : 0;
      if (crowded == 0 && size > 2 * trimmedSize) {
        long start = System.nanoTime();
        System.gc();
        spent += System.nanoTime() - start;
        trimmedSize = runtime.totalMemory();
        if (trimmedSize >= size) {
          // Another collector, or a size that the user chose.
          return;
        }
      }
    }
  }

  /** A program that allocates little has nothing to gain. */
  private void awaitAllocation() throws InterruptedException {
    for (int i = 0; i < LOOKS; i++) {
      if (runtime.totalMemory() - runtime.freeMemory() >= BUSY_BYTES) {
        return;
      }
      sleep(LOOK_MILLIS);
    }
    awaitCollection();
  }

  private void awaitCollection() throws InterruptedException {
    WeakReference<Object> sentinel = new WeakReference<>(new Object(), collected);
    try {
      collected.remove();
    } finally {
      Reference.reachabilityFence(sentinel);
    }
  }
}
