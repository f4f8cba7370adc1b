package refal.runtime;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** How large the stack of a {@link DeepThread} is: what the user asks for, or else what fits. */
@Internal
public final class StackSize {
  /** The system property that sets the size, such as {@code 4g} or {@code 512m}. */
  public static final String PROPERTY = "refal.stack";

  /** Where Linux shows a thread its own stack pointer. */
  public static final String REGISTERS = "/proc/thread-self/syscall";

  private static final long KILOBYTE = 1 << 10;
  private static final long MEGABYTE = 1 << 20;
  private static final long LEAST = 8 * MEGABYTE;
  private static final long MOST = 1024 * MEGABYTE;
  private static final long UNLIMITED = Long.MAX_VALUE;

  /** Of two to four gigabytes of addresses, the heap takes one, and libraries break up the rest. */
  private static final long ROOM_IN_32_BITS = 384 * MEGABYTE;

  /**
   * The most that one stack should take. It is found beforehand, since HotSpot reports a refused
   * thread on the standard output.
   */
  public static final long ROOM =
      room(
          "32".equals(System.getProperty("sun.arch.data.model")),
          read("/proc/meminfo"),
          read("/proc/self/limits"),
          read("/proc/self/status"));

  private StackSize() {}

  /**
   * How many bytes of stack a program may use.
   *
   * @throws IllegalArgumentException if the property is malformed
   */
  public static long bytes() {
    String setting = System.getProperty(PROPERTY);
    return setting != null ? parse(setting) : fitting(Runtime.getRuntime().maxMemory(), ROOM);
  }

  /** The same for the calls that a deep recursion keeps on the heap, which need no such room. */
  public static long onHeap() {
    return System.getProperty(PROPERTY) != null
        ? bytes()
        : Math.min(Runtime.getRuntime().maxMemory(), MOST);
  }

  /**
   * What a stack has beyond its size, in which endless recursion is stopped before the JVM sees it.
   * There is none where the stack cannot be measured.
   */
  public static long margin(long size) {
    return new File(REGISTERS).canRead() ? wantedMargin(size) : 0;
  }

  /** A small stack has none, since it would fill between two looks. */
  private static long wantedMargin(long size) {
    return size >= 64 * MEGABYTE ? Math.max(size / 2, 256 * MEGABYTE) : 0;
  }

  static long fitting(long heap, long room) {
    long size = Math.max(256 * MEGABYTE, Math.min(heap, MOST));
    while (size + wantedMargin(size) > room && size / 2 >= LEAST) {
      size /= 2;
    }
    return size;
  }

  /**
   * Linux refuses a stack that is larger than its memory, however little of it is used. Of what
   * {@code ulimit} leaves, the JVM is yet to need much.
   */
  static long room(boolean is32Bit, String memory, String limits, String status) {
    long total = number(memory, "MemTotal:");
    long room = total == UNLIMITED ? UNLIMITED : total * KILOBYTE;
    room = is32Bit ? Math.min(room, ROOM_IN_32_BITS) : room;
    room = Math.min(room, left(limits, "Max address space", status, "VmSize:") / 2);
    room = Math.min(room, left(limits, "Max data size", status, "VmData:") / 2);
    return Math.max(room, LEAST);
  }

  private static long left(String limits, String limitName, String status, String useName) {
    long limit = number(limits, limitName);
    long used = limit == UNLIMITED ? UNLIMITED : number(status, useName);
    return used == UNLIMITED ? limit : limit - used * KILOBYTE;
  }

  /** The number that follows a name and blanks; {@link #UNLIMITED} if none does. */
  private static long number(String text, String name) {
    int start = text.indexOf(name);
    start = start < 0 ? text.length() : start + name.length();
    while (start < text.length() && text.charAt(start) <= ' ') {
      start++;
    }
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end == start || end - start > 18 ? UNLIMITED : Long.parseLong(text, start, end, 10);
  }

  /** The text of a file in which Linux describes the process; empty on other systems. */
  public static String read(String file) {
    try (InputStream in = new FileInputStream(file)) {
      return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }

  private static long parse(String text) {
    int last = text.length() - 1;
    int unit = last < 1 ? -1 : "mMgG".indexOf(text.charAt(last));
    long count = 0;
    for (int i = 0; i < last && count >= 0; i++) {
      int digit = Character.digit(text.charAt(i), 10);
      count = digit < 0 || count > MEGABYTE ? -1 : count * 10 + digit;
    }
    if (unit < 0 || count <= 0) {
      throw new IllegalArgumentException(
          "-D" + PROPERTY + " takes a size such as 512m or 4g, not \"" + text + "\"");
    }
    return count * (unit < 2 ? MEGABYTE : 1024 * MEGABYTE);
  }
}
