package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The thread that runs Refal code. Its stack holds recursion millions of calls deep, and its fields
 * hold what that code must reach quickly. It inherits no thread-local values.
 */
@Internal
public final class DeepThread extends Thread {
  /** What {@link #poll} runs; null while no thread has anything to look at. */
  private static volatile @Nullable Runnable attention;

  /** Threads may race on this count, which need not be exact. */
  private static int made;

  /** The state of the run that this thread works for, whose class belongs to a subpackage. */
  public @Nullable Object instance;

  /** The instance's count of steps, once it has been looked up: every call may add to it. */
  public long @Nullable [] steps;

  /** How many traps are set. */
  public int traps;

  /** The lowest address of the stack, or 0 until it is needed. */
  public long stackEnd;

  /** How many parts may share a store before {@link Unsharing} copies some; negative meanwhile. */
  int sharesLeft;

  int unsharingRounds;

  private final Object interruptLock = new Object();
  private boolean defersInterrupts;
  private boolean interruptDeferred;

  public DeepThread(Runnable task) {
    this(task, StackSize.bytes());
  }

  private DeepThread(Runnable task, long stack) {
    super(null, task, "refal", stack + StackSize.margin(stack), false);
    setDaemon(true);
    // A host's calls may each get a thread that does little, so threads begin all over the cycle.
    unsharingRounds = made++;
    sharesLeft =
        ~Integer.reverse(unsharingRounds) >>> Integer.numberOfLeadingZeros(Unsharing.PERIOD - 1);
  }

  /**
   * Stops the running code if it was interrupted or has used up its stack. Whatever can take long
   * calls this now and then. On a thread that runs no Refal code it does nothing.
   */
  @RefalFunction(value = "CheckStack =", pure = true)
  public static void poll() {
    Runnable check = attention;
    if (check != null) {
      check.run();
    }
  }

  public static boolean needsAttention() {
    return attention != null;
  }

  public static void setAttention(@Nullable Runnable check) {
    attention = check;
  }

  static boolean isInTrap() {
    return currentThread() instanceof DeepThread thread && thread.traps > 0;
  }

  /** Holds back the current thread's interrupts, or lets them in again. One would close a file. */
  public static void deferInterrupts(boolean defer) {
    if (currentThread() instanceof DeepThread thread) {
      synchronized (thread.interruptLock) {
        thread.defersInterrupts = defer;
        if (defer ? interrupted() : thread.interruptDeferred) {
          thread.interrupt();
        }
      }
    }
  }

  @Override
  public void interrupt() {
    synchronized (interruptLock) {
      interruptDeferred = defersInterrupts;
      if (!defersInterrupts) {
        super.interrupt();
      }
    }
  }
}
