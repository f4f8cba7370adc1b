package refal.benchmarks.processes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.w3c.dom.Document;

class ComparisonTest {
  private static Standings standings() {
    Map<String, double[]> seconds = new LinkedHashMap<>();
    seconds.put("won", new double[] {1, 9, 8});
    seconds.put("lost", new double[] {2, 1, 3});
    return new Standings(List.of("ours", "A & B", "<C>"), seconds);
  }

  @Test
  void theTableComparesWithTheFasterPeerOnEachWorkload() {
    assertEquals(
        """
        | workload | ours | A & B | <C> | times as fast |
        | --- | ---: | ---: | ---: | ---: |
        | won | 1.00 | 9.00 | 8.00 | 8.00 |
        | lost | 2.00 | 1.00 | 3.00 | 0.50 |
        | geometric mean | | | | 2.00 |
        """,
        standings().table());
  }

  @Test
  void theChartIsWellFormedWhateverThePeersAreCalled() throws Exception {
    Document svg =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(Chart.of(standings()).getBytes(UTF_8)));
    assertTrue(svg.getDocumentElement().getTextContent().contains("A & B"));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs the POSIX utilities")
  void aWrongOutputStopsTheComparison() {
    List<Stopwatch.Entrant> wrong =
        List.of(new WorkloadRun(Invocation.of(List.of("echo", "41")), "42"));
    IOException failure = assertThrows(IOException.class, () -> Stopwatch.medians(wrong, 1));
    assertTrue(failure.getMessage().contains("\"41\", not \"42\""));
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs the POSIX utilities")
  void aLongOutputIsCheckedByItsDigest() throws Exception {
    String digest = "sha256:ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";
    assertTrue(new WorkloadRun(Invocation.of(List.of("printf", "abc")), digest).run() > 0);
    assertThrows(
        IOException.class, new WorkloadRun(Invocation.of(List.of("echo", "abc")), digest)::run);
  }

  @Test
  void growthLeavesOutTheStartUp() {
    assertEquals(20, Growth.ratio(0.1, 0.2, 2.1), 1e-9);
    assertEquals(5, Growth.ratio(0.1, 0.09, 0.15), 1e-9);
  }
}
