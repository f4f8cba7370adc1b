package refal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.pty4j.PtyProcess;
import com.pty4j.PtyProcessBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The REPL in a process of its own, on a pseudo-terminal. */
@DisabledOnOs(OS.WINDOWS)
final class ReplTerminalTest {
  private static final String CTRL_C = "\3";
  private static final String CTRL_D = "\4";
  private static final String CTRL_P = "\20";
  private static final String PROMPT = "refal>";

  @TempDir Path home;
  private PtyProcess process;

  @AfterEach
  void stop() {
    process.destroyForcibly();
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aSessionAtTheKeyboard() throws Exception {
    Files.writeString(home.resolve("doubling.ref"), "$ENTRY DoubleIt { s.N = <* s.N 2> }");
    Path history = Files.createDirectories(home.resolve("refal")).resolve("history");
    Files.writeString(history, "0:<+ 1000 234>\n");
    start();
    type("", PROMPT);
    type(CTRL_P + "\r", "1234", PROMPT);

    type(":lo\tdou\t\r", "\n", PROMPT);
    type("<Doub\t2100>\r", "4200", PROMPT);

    type("Spin {\r", "...>");
    type("= <Spin> }\r", "\n", PROMPT);
    type("<Br K '=' 3333> <Prout <Upper 'running'>> <Spin>\r", "RUNNING");
    type(CTRL_C, "interrupted", PROMPT);
    type("(dropped", "dropped");
    type(CTRL_C, PROMPT);
    type("<DoubleIt <Dg K>>\r", "6666", PROMPT);

    type("<Prout <Upper 'name?'>> <Upper <Card>>\r", "NAME?");
    type("typed\r", "'TYPED'", PROMPT);
    type("<Exit 7>\r", "status 7", PROMPT);
    type(CTRL_D);
    assertEquals(0, process.waitFor());
    assertTrue(Files.readString(history).contains("<DoubleIt 2100>"));
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aHistoryThatCannotBeSavedLastsForTheSession() throws Exception {
    Files.writeString(home.resolve("refal"), "in the way of the folder");
    start();
    type("", PROMPT);
    type("<+ 1000 234>\r", "1234", PROMPT);
    type(CTRL_P + "\r", "1234", PROMPT);
    type(CTRL_D);
    assertEquals(0, process.waitFor());
  }

  private void start() throws IOException {
    String[] command = {
      Path.of(System.getProperty("java.home"), "bin", "java").toString(),
      "-XX:TieredStopAtLevel=1",
      "-cp",
      System.getProperty("java.class.path"),
      Main.class.getName(),
      "repl"
    };
    Map<String, String> environment = new HashMap<>(System.getenv());
    environment.put("TERM", "xterm");
    environment.put("XDG_STATE_HOME", home.toString());
    process =
        new PtyProcessBuilder(command)
            .setEnvironment(environment)
            .setDirectory(home.toString())
            .setInitialColumns(100)
            .setInitialRows(30)
            .start();
  }

  /** Presses keys, and waits until the screen has shown each of the texts in turn. */
  private void type(String keys, String... expected) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
    for (String text : expected) {
      StringBuilder screen = new StringBuilder();
      while (screen.indexOf(text) < 0) {
        byte[] next = process.getInputStream().readNBytes(1);
        assertEquals(
            1, next.length, () -> "the session ended before " + text + ", after " + screen);
        screen.append(new String(next, ISO_8859_1));
      }
      assertEquals(-1, screen.indexOf("org.jline"), screen::toString);
    }
  }
}
