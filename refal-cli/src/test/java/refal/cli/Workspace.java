package refal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** A folder in which a test uses the command, inside this JVM. */
record Workspace(Path folder, File cache) {
  /** With no cache of programs. */
  Workspace(Path folder) {
    this(folder, null);
  }

  record Result(int status, String out, String err) {
    static Result ok(String out) {
      return new Result(0, out, "");
    }

    static Result error(int status, String text) {
      return new Result(status, "", "refal: error: " + text + "\n");
    }
  }

  static String example(String path) {
    return Path.of("../examples", path).toAbsolutePath().toString();
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }

  Result refal(String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = Main.run(List.of(args), console(out, err));
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  Console console(OutputStream out, OutputStream err) {
    return new Console(
        folder.toFile(),
        InputStream.nullInputStream(),
        new PrintStream(out, true, UTF_8),
        new PrintStream(err, true, UTF_8),
        false,
        false,
        cache);
  }

  /** Runs a command that must succeed in silence. */
  void quietly(String... args) {
    assertEquals(Result.ok(""), refal(args));
  }

  /** Compiles a Java source into the folder {@code classes}. */
  void javac(String source, String classPath) {
    StringWriter log = new StringWriter();
    String classes = folder.resolve("classes").toString();
    String[] args = {"-cp", classPath, "-proc:none", "-d", classes, source};
    PrintWriter writer = new PrintWriter(log);
    assertEquals(
        0, ToolProvider.findFirst("javac").orElseThrow().run(writer, writer, args), "" + log);
  }

  /** Runs a JVM of its own. */
  Result java(String... args) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(args));
    command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add(1, "-XX:TieredStopAtLevel=1");
    command.add(2, "-Dline.separator=\n");
    return run(command);
  }

  /** Runs a script, which stops at its first failure, with this JVM's Java as JAVA_HOME. */
  Result shell(String script) throws IOException, InterruptedException {
    return run(List.of("sh", "-ec", script));
  }

  private Result run(List<String> command) throws IOException, InterruptedException {
    Path err = Files.createTempFile(folder, ".err", "");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process = builder.redirectError(err.toFile()).start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor(), out, Files.readString(err));
  }
}
