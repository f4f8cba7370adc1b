package refal.runtime.exec;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.util.StringTokenizer;
import org.jspecify.annotations.Nullable;
import refal.runtime.DeepThread;
import refal.runtime.StackSize;

/**
 * Ends endless recursion before it reaches the JVM's guard page.
 *
 * <p>There HotSpot searches the whole stack for a method that may use the reserved pages, and takes
 * about 150 bytes of native memory for each compiled call that it passes: up to twenty times the
 * size of the stack, which it keeps. So the thread that waits for a program watches the memory of
 * the process. When that is large enough to hold a full stack, and has grown, the program's next
 * poll measures the stack. Only Linux tells either number.
 */
final class StackGauge implements AutoCloseable {
  /** A stack grows by some tens of megabytes in this time, a small part of its margin. */
  static final int LOOK_MILLIS = 25;

  private static final long GROWTH_BYTES = 8 << 20;
  private static final String RESIDENT = "VmRSS:";

  private final long stackSize = StackSize.bytes();
  private final byte[] text = new byte[8192];
  private final @Nullable RandomAccessFile status = openStatus();
  private long settled;

  private static @Nullable RandomAccessFile openStatus() {
    try {
      return margin() > 0 ? new RandomAccessFile("/proc/self/status", "r") : null;
    } catch (IOException e) {
      return null;
    }
  }

  private static long margin() {
    return StackSize.margin(StackSize.bytes());
  }

  @Override
  public void close() {
    try {
      if (status != null) {
        status.close();
      }
    } catch (IOException e) {
      // It was only read.
    }
  }

  /** For the waiting thread: whether the stack may have passed its limit since the last look. */
  boolean isInDoubt() {
    long resident = status == null ? 0 : residentBytes(status);
    boolean grew = resident >= stackSize && resident >= settled + GROWTH_BYTES;
    settled = grew ? resident : Math.min(settled, resident);
    return grew;
  }

  /** For the running thread: throws if it has used up its stack. */
  static void check() {
    if (Thread.currentThread() instanceof DeepThread thread) {
      long pointer = stackPointer();
      if (thread.stackEnd == 0) {
        thread.stackEnd = startOfMapping(pointer);
      }
      if (pointer > 0 && pointer - thread.stackEnd < margin()) {
        throw new StackOverflowError();
      }
    }
  }

  /** Allocates nothing: the JVM has few errors with call stacks to give when the heap is full. */
  private long residentBytes(RandomAccessFile file) {
    int length;
    try {
      file.seek(0);
      length = file.read(text);
    } catch (IOException e) {
      return 0;
    }
    int at = 0;
    for (int matched = 0; at < length && matched < RESIDENT.length(); at++) {
      matched = text[at] == RESIDENT.charAt(matched) ? matched + 1 : 0;
    }
    long kilobytes = 0;
    for (; at < length && text[at] != '\n'; at++) {
      kilobytes = text[at] >= '0' && text[at] <= '9' ? kilobytes * 10 + text[at] - '0' : kilobytes;
    }
    return kilobytes << 10;
  }

  /** The file lists the call that reads it, and ends with the stack pointer and the counter. */
  private static long stackPointer() {
    String[] registers = StackSize.read(StackSize.REGISTERS).split(" ", -1);
    return registers.length < 3 ? 0 : Long.decode(registers[registers.length - 2]);
  }

  private static long startOfMapping(long address) {
    long found = 0;
    StringTokenizer lines = new StringTokenizer(StackSize.read("/proc/self/maps"), "\n");
    while (lines.hasMoreTokens()) {
      String line = lines.nextToken();
      long start = Long.parseUnsignedLong(line, 0, line.indexOf('-'), 16);
      if (Long.compareUnsigned(start, address) > 0) {
        break;
      }
      found = start;
    }
    return found;
  }
}
