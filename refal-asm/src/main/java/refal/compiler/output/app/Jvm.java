package refal.compiler.output.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import refal.compiler.diag.Escapes;

/**
 * A Java to run with the options that the launchers give it.
 *
 * @param lib the folder with the launchers' files of options
 * @param userOptions further options, apart by spaces
 * @param wrapper a command that takes Java's as its further arguments; empty for none
 */
@SuppressWarnings("try") // A Cleanup is only there to be closed.
public record Jvm(Path home, Path lib, Threads threads, String userOptions, List<String> wrapper) {
  /** Which file of options names the collector. */
  public enum Threads {
    SEQUENTIAL,
    PARALLEL
  }

  private static final int SHOWN_BYTES = 4000;
  private static final String VERSION_LINE =
      "(IMPLEMENTOR|JAVA_VERSION|JAVA_RUNTIME_VERSION|OS_ARCH|OS_NAME)=.*";

  public Jvm(Path home, Path lib, Threads threads, String userOptions) {
    this(home, lib, threads, userOptions, List.of());
  }

  /** With the options that the user gives the launchers. */
  Jvm(Path home, Path lib, Threads threads) {
    this(home, lib, threads, variable("REFAL_JAVA_OPTS"));
  }

  Jvm startedBy(List<String> command) {
    return new Jvm(home, lib, threads, userOptions, command);
  }

  /** The home of the Java that runs the compiler. */
  public static Path currentHome() {
    return Path.of(System.getProperty("java.home"));
  }

  /**
   * What tells this build of Java from those that would reject its caches, as {@code java.sh} finds
   * it. The system properties would not do: the two spell a version differently.
   */
  String version() throws IOException {
    Path release = home.resolve("release");
    if (!Files.isReadable(release)) {
      return "";
    }
    return new String(Files.readAllBytes(release), UTF_8)
        .lines()
        .filter(line -> line.matches(VERSION_LINE))
        .collect(joining());
  }

  List<String> options() {
    List<String> options = new ArrayList<>(List.of("@" + lib.resolve("common.options")));
    if (!userNamesCollector()) {
      options.add("@" + lib.resolve(Launchers.word(threads) + ".options"));
    }
    if (!userOptions.isBlank()) {
      options.addAll(List.of(userOptions.strip().split("\\s+")));
    }
    return options;
  }

  /** Java refuses to start with two. */
  boolean userNamesCollector() {
    return Stream.of(
            userOptions,
            variable("JAVA_TOOL_OPTIONS"),
            variable("JDK_JAVA_OPTIONS"),
            variable("_JAVA_OPTIONS"))
        .anyMatch(options -> options.matches("(?s).*-XX:\\+Use.*GC.*"));
  }

  void run(String what, List<String> arguments) throws IOException {
    run(what, arguments, null, null);
  }

  /**
   * Runs Java to its end, and drops its output.
   *
   * @param what names the run in the error, which also holds the end of its error stream
   */
  void run(String what, List<String> arguments, @Nullable File folder, @Nullable File input)
      throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.add(home.resolve("bin/java").toString());
    command.addAll(arguments);
    // Not a pipe, which a process that the program starts could keep open.
    Path errors = Folders.temporaryFile(".log");
    try (Cleanup unused = new Cleanup(() -> errors.toFile().delete())) {
      Process process =
          new ProcessBuilder(command)
              .directory(folder)
              .redirectInput(input == null ? Redirect.PIPE : Redirect.from(input))
              .redirectOutput(Redirect.DISCARD)
              .redirectError(errors.toFile())
              .start();
      int status = await(process);
      if (status != 0) {
        throw new JvmFailure(what + " ended with status " + status, endOf(errors));
      }
    }
  }

  private static int await(Process process) throws IOException {
    try (Cleanup unused = new Cleanup(() -> stop(process))) {
      process.getOutputStream().close();
      return process.waitFor();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private static void stop(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }

  private static String endOf(Path log) throws IOException {
    try (InputStream in = Files.newInputStream(log)) {
      in.skipNBytes(Math.max(0, Files.size(log) - SHOWN_BYTES));
      StringBuilder text = new StringBuilder();
      for (String line : new String(in.readNBytes(SHOWN_BYTES), UTF_8).lines().toList()) {
        text.append("  | ").append(Escapes.visible(line)).append('\n');
      }
      return text.toString();
    }
  }

  private static String variable(String name) {
    return Objects.requireNonNullElse(System.getenv(name), "");
  }
}
