package refal.benchmarks.processes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class OutsideProgramsTest {
  private static final String HEADER = "name\tbuild\tpeer\targuments\toutputs\tinput\n";

  @TempDir Path folder;

  private OutsideProgram program(String table) throws IOException {
    Path file = Files.writeString(folder.resolve("table.tsv"), table);
    Suite suite = Suite.read(file, Pattern.compile(".*"), "build", "peer");
    return OutsideProgram.of(suite.rows().get(0), suite.folder());
  }

  private static Invocation shell(OutsideProgram program, String script) {
    return program.startedBy(List.of("sh", "-c", script, "sh"));
  }

  private static void assertFails(String message, Executable action) {
    String given = assertThrows(IOException.class, action).getMessage();
    assertTrue(given.contains(message), given);
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs the POSIX utilities")
  void argumentsReachThePeerAsTheyAreWritten() throws Exception {
    OutsideProgram program = program(HEADER + "a\tm.ref\tprintf '[%s]'\t'x y' $HOME * it's \"\"");
    assertEquals("[x y][$HOME][*][it's][]", new String(program.onPeer().run().output(), UTF_8));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs the POSIX utilities")
  void theStandardOutputMustBeThePeers() throws Exception {
    Files.writeString(folder.resolve("in.txt"), "one\n");
    OutsideProgram program = program(HEADER + "a\tm.ref\tcat\t\t\tin.txt");
    Referee referee = new Referee(program);
    referee.run(program.onPeer());
    referee.run(shell(program, "echo one"));
    assertFails("differs from the peer's at byte 3", () -> referee.run(shell(program, "echo on")));
    assertFails("status 3", () -> referee.run(shell(program, "echo one; exit 3")));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs the POSIX utilities")
  void aFileThatThePeerLeftDoesNotCount() throws Exception {
    OutsideProgram program = program(HEADER + "a\tm.ref\techo 1 >out.txt\t\tout.txt");
    Referee referee = new Referee(program);
    referee.run(program.onPeer());
    referee.run(shell(program, "date; echo 1 >out.txt"));
    assertFails("out.txt was not written", () -> referee.run(shell(program, "true")));
    assertFails("out.txt differs", () -> referee.run(shell(program, "echo 2 >out.txt")));
  }

  @Test
  void aTableMayComeFromWindowsAndHaveComments() throws IOException {
    assertEquals("cat", program("\uFEFFname\tbuild\tpeer\r\n\r\n# Note\r\na\tm\tcat\r\n").peer());
  }

  @Test
  void aFaultInTheTableNamesItsLine() {
    assertFails("tsv:2: nothing in the column \"peer\"", () -> program(HEADER + "a\tm.ref"));
    assertFails("tsv:2: more cells", () -> program(HEADER + "1\t2\t3\t4\t5\t6\t7"));
    assertFails("tsv:3: a second row", () -> program(HEADER + "a\tm\tcat\na\tm\tcat"));
    assertFails("no file", () -> program(HEADER + "a\tm\tcat\t\t\tmissing"));
    assertFails("no row", () -> program(""));
  }

  @Test
  void allocationIsWhatWasCollectedAndWhatIsLeft() throws IOException {
    String log =
        """
        [0.3s][info][gc] GC(0) Pause Young (Allocation Failure) 51M->1M(371M) 2.1ms
        [0.5s][info][gc] GC(1) Pause Full (System.gc()) 12M->2M(371M) 2.1ms
        [0.6s][info][gc,heap,exit]  def new generation   total 59008K, used 3072K [0x0, 0x1)
        [0.6s][info][gc,heap,exit]  tenured generation   total 321536K, used 1024K [0x0, 0x1)
        [0.6s][info][gc,heap,exit]  Metaspace       used 900K, committed 1088K
        """;
    assertEquals(
        64 << 20, CollectorLog.allocatedBytes(Files.writeString(folder.resolve("log"), log)));
  }

  @Test
  void theTableComparesEachColumnWithThePeer() {
    StringWriter text = new StringWriter();
    RatioTable table = new RatioTable(new PrintWriter(text), "seconds", List.of("peer", "a|b"));
    table.addWithSpeedUps("won", new double[] {8, 1});
    table.addWithSpeedUps("lost", new double[] {1, 2});
    table.sumUp("mean", column -> Standings.geometricMean(table.ratios(0, column)));
    assertEquals(
        """
        | seconds | peer | a\\|b |
        | --- | ---: | ---: |
        | won | 8.00 | 1.00 (8.00) |
        | lost | 1.00 | 2.00 (0.50) |
        | mean | | 2.00 |
        """,
        text.toString());
  }
}
