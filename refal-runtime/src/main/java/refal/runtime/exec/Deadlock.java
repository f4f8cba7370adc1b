package refal.runtime.exec;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.lang.management.ThreadMXBean;
import org.jspecify.annotations.Nullable;

/**
 * Finds out that a call can never end, because its thread waits for what the caller holds: a lock,
 * or a class that the caller is initialising. An object serves one wait of one caller.
 */
final class Deadlock {
  private static final int LOOKS_PER_CHECK = 10;

  /** A busy machine can keep a thread still for a while, and a wait for a lock can time out. */
  private static final int STILL_CHECKS = 4;

  private static final int LONGEST_CHAIN = 16;

  private @Nullable String initialised;
  private long looks;
  private int stillChecks;
  private long cpuTime = -1;

  /**
   * Takes one more look at the thread that the current one waits for.
   *
   * @throws IllegalStateException if that waits for this one
   */
  void check(@Nullable Thread worker) {
    if (worker == null || ++looks % LOOKS_PER_CHECK != 0) {
      return;
    }
    String held;
    try {
      held = awaitedBy(worker);
    } catch (LinkageError | UnsupportedOperationException | SecurityException cannotTell) {
      return;
    }
    if (held != null) {
      throw new IllegalStateException(
          "the Refal call waits for "
              + held
              + "; Refal code and its Java functions run on a thread of their own, so make the"
              + " call outside it");
    }
  }

  private @Nullable String awaitedBy(Thread worker) {
    Thread.State state = worker.getState();
    if (state == Thread.State.BLOCKED || state == Thread.State.WAITING) {
      String lock = lockOfCaller(worker.getId());
      if (lock != null) {
        return "the lock " + lock + ", which its caller holds";
      }
    }
    // A thread that waits for a class counts as runnable, but takes no time.
    initialised = looks == LOOKS_PER_CHECK ? classBeingInitialised() : initialised;
    boolean suspect = initialised != null && state == Thread.State.RUNNABLE;
    stillChecks = suspect && standsStill(worker.getId()) ? stillChecks + 1 : 0;
    return stillChecks >= STILL_CHECKS
        ? "the static initialiser of " + initialised + ", from which it was made"
        : null;
  }

  private static @Nullable String lockOfCaller(long waiter) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    ThreadInfo info = threads.getThreadInfo(waiter);
    for (int i = 0; i < LONGEST_CHAIN && info != null && info.getLockOwnerId() > 0; i++) {
      if (info.getThreadState() == Thread.State.TIMED_WAITING) {
        return null;
      } else if (info.getLockOwnerId() == Thread.currentThread().getId()) {
        return info.getLockName();
      }
      info = threads.getThreadInfo(info.getLockOwnerId());
    }
    return null;
  }

  private static @Nullable String classBeingInitialised() {
    for (StackTraceElement frame : new Throwable().getStackTrace()) {
      if (frame.getMethodName().equals("<clinit>")) {
        return frame.getClassName();
      }
    }
    return null;
  }

  private boolean standsStill(long thread) {
    ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    ThreadInfo info = threads.getThreadInfo(thread);
    long before = cpuTime;
    cpuTime = threads.getThreadCpuTime(thread);
    // Windows counts whole ticks of its clock, so a thread that has done little has taken no time.
    return cpuTime >= 0 && cpuTime == before && info != null && !info.isInNative();
  }
}
