package refal.runtime.io;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs a command in the system's shell. */
public final class Shell {
  private Shell() {}

  /**
   * Gives the command's exit status. It shares the streams of the process if the program does;
   * otherwise it has no input, and all that it writes goes to the program's output.
   */
  public static int run(String command, Folder folder, StandardStreams streams)
      throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(commandLine(streams.encoding().encode(command)));
    builder.directory(folder.location());
    ProcessText.restoreLocale(builder);
    boolean inherit = streams.belongToProcess();
    Process process = (inherit ? builder.inheritIO() : builder.redirectErrorStream(true)).start();
    try {
      if (!inherit) {
        process.getOutputStream().close();
        copy(process.getInputStream(), streams.output());
      }
      return process.waitFor();
    } finally {
      process.destroy();
    }
  }

  private static void copy(InputStream from, TextWriter to) throws IOException {
    byte[] bytes = new byte[4096];
    for (int count = from.read(bytes); count >= 0; count = from.read(bytes)) {
      for (int i = 0; i < count; i++) {
        to.writeByte(bytes[i]);
      }
      to.flush();
    }
  }

  private static List<String> commandLine(byte[] command) {
    String text = new String(command, StandardCharsets.UTF_8);
    if (File.separatorChar == '\\') {
      return List.of("cmd.exe", "/c", text);
    }
    if (Encoding.isAscii(text)) {
      return List.of("/bin/sh", "-c", text);
    }
    // The JVM would encode the command by the locale, so the shell rebuilds it from octal escapes.
    StringBuilder escaped = new StringBuilder("eval \"$(printf '");
    for (byte b : command) {
      escaped.append('\\').append(Integer.toOctalString(b & 0xFF));
    }
    return List.of("/bin/sh", "-c", escaped.append("')\"").toString());
  }
}
