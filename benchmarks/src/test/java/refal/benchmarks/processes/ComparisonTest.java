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
  void aWrongOutputStopsTheComparison() {
    List<Stopwatch.Entrant> wrong =
        List.of(new Stopwatch.Entrant(List.of("sh", "-c", "echo 41"), "42"));
    IOException failure = assertThrows(IOException.class, () -> Stopwatch.medians(wrong, 1));
    assertTrue(failure.getMessage().contains("\"41\", not \"42\""));
  }
}
