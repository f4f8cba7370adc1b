package refal.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Runs scripts in a folder, in the C locale, with that folder as the home. */
record Shell(Path folder) {
  record Result(int status, String out, String err) {}

  /** The script goes through a file, since this JVM may not be able to spell it as an argument. */
  Result run(String script) throws IOException, InterruptedException {
    Path file = Files.writeString(folder.resolve(".script"), "set -e\n" + script);
    ProcessBuilder builder = new ProcessBuilder("sh", file.toString());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder.environment().put("HOME", folder.toString());
    return await(builder, script);
  }

  /** The same for a batch file on Windows. Its status is that of its last command. */
  Result runBatch(String script) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("script.cmd"), ("@echo off\n" + script).replace("\n", "\r\n"));
    ProcessBuilder builder = new ProcessBuilder("cmd.exe", "/d", "/c", ".\\script.cmd");
    builder.environment().put("LOCALAPPDATA", folder.toString());
    return await(builder, script);
  }

  private Result await(ProcessBuilder builder, String script)
      throws IOException, InterruptedException {
    Path out = folder.resolve(".out");
    Path err = folder.resolve(".err");
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("CHECKOUT", Path.of("..").toRealPath().toString());
    builder.environment().put("RELEASE", System.getProperty("release"));
    Process process = builder.start();
    process.getOutputStream().close();
    if (!process.waitFor(3, TimeUnit.MINUTES)) {
      process.destroyForcibly();
      throw new AssertionError("no end to " + script);
    }
    return new Result(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
