package refal.runtime.exec;

/** A thread whose stack holds recursion millions of calls deep. */
public class DeepThread extends Thread {
  /** The system property that sets the size of the stack, such as {@code 4g} or {@code 512m}. */
  public static final String STACK_PROPERTY = "refal.stack";

  private static final long MEGABYTE = 1 << 20;

  public DeepThread(Runnable task) {
    super(null, task, "refal", stackSize());
    setDaemon(true);
  }

  /**
   * The size of the stack in bytes. It follows the heap limit, but only so far: to report an
   * overflow, HotSpot takes several times the stack's size in memory of its own.
   *
   * @throws IllegalArgumentException if the property is malformed
   */
  public static long stackSize() {
    String setting = System.getProperty(STACK_PROPERTY);
    return setting != null
        ? parseSize(setting)
        : Math.max(256 * MEGABYTE, Math.min(Runtime.getRuntime().maxMemory(), 1024 * MEGABYTE));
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
