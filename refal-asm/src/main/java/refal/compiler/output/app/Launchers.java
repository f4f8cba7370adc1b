package refal.compiler.output.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;

/** Writes the scripts that start an application, from the resources beside this class. */
final class Launchers {
  private static final List<String> SHARED =
      List.of(
          "java.sh",
          "java.cmd",
          "common.options",
          "sequential.options",
          "parallel.options",
          "trained.options");

  private final String name;
  private final Map<String, String> posix = new LinkedHashMap<>();
  private final Map<String, String> windows = new LinkedHashMap<>();
  private String windowsPlace = "";

  Launchers(String name, Jvm.Threads threads) {
    this.name = name;
    posix.put("refal_name", name);
    posix.put("refal_threads", word(threads));
    posix.put("refal_cache", "");
    windows.put("REFAL_THREADS", word(threads));
    windows.put("REFAL_CACHE_FILE", "");
  }

  static String word(Jvm.Threads threads) {
    return threads.name().toLowerCase(Locale.ROOT);
  }

  /**
   * Makes the launchers use a cache while it fits.
   *
   * @param place the path that has to lead to the jar; empty for none
   */
  void use(StartCache cache, Jvm maker, JarStamp stamp, String place) throws IOException {
    posix.put("refal_cache", cache.fileName());
    posix.put("refal_cache_java", maker.version());
    posix.put("refal_cache_place", place);
    posix.put("refal_jar_time", stamp.asTouchTakesIt());
    posix.put("refal_jar_sum", stamp.asCksumPrintsIt());
    // A cache serves only the system that made it, and the batch file cannot tell Javas apart.
    if (File.separatorChar == '\\') {
      windows.put("REFAL_CACHE_FILE", cache.fileName());
      windows.put("REFAL_CACHE_OPTION", cache.option());
      windowsPlace = place;
    }
  }

  void writeTo(Path folder) throws IOException {
    for (String file : SHARED) {
      Files.writeString(folder.resolve("lib").resolve(file), resource(file, ""));
    }
    if (!windowsPlace.isEmpty()) {
      Files.writeString(folder.resolve("lib/place.txt"), windowsPlace + "\r\n");
    }
    StringJoiner shell = new StringJoiner("\n");
    posix.forEach((key, value) -> shell.add(key + "='" + value.replace("'", "'\\''") + "'"));
    // These hold none of the user's text: the batch file finds the jar by its own name.
    StringJoiner batch = new StringJoiner("\n");
    windows.forEach((key, value) -> batch.add("set \"" + key + "=" + value + "\""));

    Path bin = Files.createDirectories(folder.resolve("bin"));
    Files.writeString(bin.resolve(name + ".cmd"), resource("app.cmd", batch.toString()));
    Path script = Files.writeString(bin.resolve(name), resource("app.sh", shell.toString()));
    script.toFile().setExecutable(true, false);
  }

  private static String resource(String file, String variables) throws IOException {
    try (InputStream in = Objects.requireNonNull(Launchers.class.getResourceAsStream(file))) {
      String template = new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
      String text = template.replace("@VARIABLES@", variables);
      return file.endsWith(".cmd") ? text.replace("\n", "\r\n") : text;
    }
  }
}
