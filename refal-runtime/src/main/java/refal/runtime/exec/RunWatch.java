package refal.runtime.exec;

import org.jspecify.annotations.Nullable;
import refal.runtime.Unsharing;

/** Looks after a program that has outlasted a short run: its output, its heap and its stack. */
final class RunWatch {
  /** A finished line waits in the buffer for at most a tenth of a second. */
  private static final int LOOKS_PER_FLUSH = 100 / StackGauge.LOOK_MILLIS;

  private final Instance instance;
  private final Supervisor supervisor = new Supervisor(Supervisor.NO_LIMIT);
  private @Nullable StackGauge gauge;
  private long looks;

  private RunWatch(Instance instance) {
    this.instance = instance;
  }

  /** Waits for the program's thread, and tells whether this one was interrupted, which stops it. */
  static boolean untilEnd(Thread thread, Instance instance, boolean alreadyInterrupted) {
    RunWatch watch = new RunWatch(instance);
    watch.supervisor.begin(instance);
    boolean interrupted = alreadyInterrupted;
    while (thread.isAlive()) {
      try {
        if (interrupted) {
          watch.supervisor.halt();
          thread.interrupt();
        }
        watch.look(thread);
        thread.join(StackGauge.LOOK_MILLIS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    watch.supervisor.end(instance);
    if (watch.gauge != null) {
      watch.gauge.close();
    }
    return interrupted;
  }

  private void look(Thread thread) {
    try {
      if (looks++ == 0) {
        instance.guardAgainstExit();
        gauge = new StackGauge();
      }
      if (looks % LOOKS_PER_FLUSH == 1) {
        instance.stdout().flushLines();
      }
      Unsharing.hasten(thread);
      if (gauge != null && gauge.isInDoubt()) {
        supervisor.setStackInDoubt(true);
      }
    } catch (OutOfMemoryError e) {
      // The program is about to meet the same error, and that one names the function.
    }
  }
}
