package refal.runtime;

import java.io.File;
import org.jspecify.annotations.Nullable;

/**
 * The thread that runs Refal code. Its stack holds recursion millions of calls deep, and its fields
 * hold what that code must reach quickly. It inherits no thread-local values.
 */
@Internal
public class DeepThread extends Thread {
  /** The system property that sets the size of the stack, such as {@code 4g} or {@code 512m}. */
  public static final String STACK_PROPERTY = "refal.stack";

  /** Where Linux shows a thread its own stack pointer. */
  public static final String REGISTERS = "/proc/thread-self/syscall";

  private static final long MEGABYTE = 1 << 20;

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
    super(null, task, "refal", stackSize() + stackMargin(), false);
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
  public final void interrupt() {
    synchronized (interruptLock) {
      interruptDeferred = defersInterrupts;
      if (!defersInterrupts) {
        super.interrupt();
      }
    }
  }

  /**
   * How many bytes of stack a program may use.
   *
   * @throws IllegalArgumentException if the property is malformed
   */
  public static long stackSize() {
    String setting = System.getProperty(STACK_PROPERTY);
    return setting != null
        ? parseSize(setting)
        : Math.max(256 * MEGABYTE, Math.min(Runtime.getRuntime().maxMemory(), 1024 * MEGABYTE));
  }

  /**
   * The room beyond {@link #stackSize}, in which endless recursion is stopped before the JVM sees
   * it. There is none where the stack cannot be measured, or would fill between two looks.
   */
  public static long stackMargin() {
    long size = stackSize();
    return size >= 64 * MEGABYTE && new File(REGISTERS).canRead()
        ? Math.max(size / 2, 256 * MEGABYTE)
        : 0;
  }

  private static long parseSize(String text) {
    int last = text.length() - 1;
    int unit = last < 1 ? -1 : "mMgG".indexOf(text.charAt(last));
    long count = 0;
    for (int i = 0; i < last && count >= 0; i++) {
      int digit = Character.digit(text.charAt(i), 10);
      count = digit < 0 || count > MEGABYTE ? -1 : count * 10 + digit;
    }
    if (unit < 0 || count <= 0) {
      throw new IllegalArgumentException(
          "-D" + STACK_PROPERTY + " takes a size such as 512m or 4g, not \"" + text + "\"");
    }
    return count * (unit < 2 ? MEGABYTE : 1024 * MEGABYTE);
  }
}
