package refal.compiler.output.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.spi.ToolProvider;

/** Cuts the running Java down to what one jar needs. */
final class Jlink {
  private static final String NO_JMODS =
      " (this JDK has no jmods folder, which some systems package apart)";

  private Jlink() {}

  /** Links the modules that the jar's classes name, and the further ones, into a Java's home. */
  static void link(Path jar, List<String> furtherModules, Jvm target) throws IOException {
    String release = String.valueOf(Runtime.version().feature());
    String named =
        tool(
            "jdeps",
            "--print-module-deps",
            "--ignore-missing-deps",
            "--multi-release",
            release,
            jar.toString());
    Set<String> modules = new TreeSet<>(furtherModules);
    // Warnings come before the list.
    modules.addAll(List.of(named.substring(named.lastIndexOf('\n') + 1).split(",")));
    try {
      tool(
          "jlink",
          "--add-modules",
          String.join(",", modules),
          "--strip-java-debug-attributes",
          "--no-header-files",
          "--no-man-pages",
          "--output",
          target.home().toString());
    } catch (IOException e) {
      boolean hasJmods = Files.isDirectory(Jvm.currentHome().resolve("jmods"));
      throw hasJmods ? e : new IOException(e.getMessage() + NO_JMODS, e);
    }
    // jlink leaves out the archive of the JDK's own classes, without which every start is slow.
    target.run("archiving the runtime's classes", List.of("-Xshare:dump"));
  }

  private static String tool(String name, String... arguments) throws IOException {
    ToolProvider tool =
        ToolProvider.findFirst(name)
            .orElseThrow(
                () -> new IOException("a runtime needs a JDK, and this Java has no " + name));
    StringWriter text = new StringWriter();
    PrintWriter writer = new PrintWriter(text, true);
    if (tool.run(writer, writer, arguments) != 0) {
      throw new IOException(
          name + " failed: " + text.toString().strip().lines().findFirst().orElse(""));
    }
    return text.toString().strip();
  }
}
