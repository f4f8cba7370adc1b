package refal.runtime.io;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arguments and the environment of this process. The JVM decodes them by the locale and loses
 * what that cannot spell, so text beyond ASCII is read again from {@code /proc}, if there is one.
 */
public final class ProcessText {
  /** The user's own LC_ALL, empty if unset, when a launcher script has replaced it for the JVM. */
  private static final String USER_LOCALE = "refal.LC_ALL";

  private ProcessText() {}

  /** The given arguments, which are expected to end the command line, as a program sees them. */
  public static List<String> arguments(List<String> decoded, Encoding encoding) {
    List<String> arguments = new ArrayList<>(decoded);
    List<byte[]> raw = null;
    for (int i = 0; i < arguments.size(); i++) {
      String argument = arguments.get(i);
      if (!Encoding.isAscii(argument)) {
        raw = raw == null ? entries("/proc/self/cmdline") : raw;
        int at = raw.size() - arguments.size() + i;
        boolean found = at >= 0 && isSourceOf(raw.get(at), argument);
        arguments.set(i, encoding.decode(found ? raw.get(at) : Encoding.UTF8.encode(argument)));
      }
    }
    return arguments;
  }

  /** The jar or class that the JVM was started with. */
  public static String programName() {
    String command = System.getProperty("sun.java.command", "refal") + " ";
    String jar = System.getProperty("java.class.path", "");
    return !jar.isEmpty() && command.startsWith(jar + " ")
        ? jar
        : command.substring(0, command.indexOf(' '));
  }

  public static @Nullable String variable(String name, Encoding encoding) {
    String locale = name.equals("LC_ALL") ? System.getProperty(USER_LOCALE) : null;
    if (locale != null) {
      return locale.isEmpty() ? null : locale;
    }
    String value = System.getenv(name);
    if (Encoding.isAscii(name) && (value == null || Encoding.isAscii(value))) {
      return value;
    }
    for (byte[] entry : entries("/proc/self/environ")) {
      String text = encoding.decode(entry);
      if (text.startsWith(name + "=")) {
        return text.substring(name.length() + 1);
      }
    }
    return value == null ? null : encoding.decode(Encoding.UTF8.encode(value));
  }

  /** Gives a child process the locale that the user chose. */
  static void restoreLocale(ProcessBuilder child) {
    String locale = System.getProperty(USER_LOCALE);
    if (locale != null && locale.isEmpty()) {
      child.environment().remove("LC_ALL");
    } else if (locale != null) {
      child.environment().put("LC_ALL", locale);
    }
  }

  private static boolean isSourceOf(byte[] raw, String decoded) {
    try {
      return new String(raw, System.getProperty("sun.jnu.encoding", "UTF-8")).equals(decoded)
          || new String(raw, StandardCharsets.UTF_8).equals(decoded);
    } catch (IOException unknownEncoding) {
      return false;
    }
  }

  /** The NUL-terminated entries of a file; none if it cannot be read. */
  private static List<byte[]> entries(String file) {
    List<byte[]> entries = new ArrayList<>();
    try (InputStream in = new FileInputStream(file)) {
      byte[] all = in.readAllBytes();
      int start = 0;
      for (int i = 0; i < all.length; i++) {
        if (all[i] == 0) {
          entries.add(Arrays.copyOfRange(all, start, i));
          start = i + 1;
        }
      }
      return entries;
    } catch (IOException e) {
      return List.of();
    }
  }
}
