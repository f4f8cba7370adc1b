package refal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class StackSizeTest {
  private static final long MEGABYTE = 1 << 20;
  private static final String STATUS =
      "VmPeak:\t 9 kB\nVmSize:\t 3145728 kB\nVmData:\t  102400 kB\n";

  /** All but the limits are in megabytes. */
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          # memory, heap, address space, data size, stack
          24000,    6000, unlimited,     unlimited, 1024
          2000,     500,  unlimited,     unlimited, 500
          1000,     250,  unlimited,     unlimited, 256
          480,      120,  unlimited,     unlimited, 128
          1000,     2000, unlimited,     unlimited, 512
          24000,    2000, 4294967296,    unlimited, 256
          24000,    2000, 3221225472,    unlimited, 8
          24000,    2000, unlimited,     209715200, 32
          """)
  void theStackShrinksToWhatTheSystemGrants(
      long memory, long heap, String addresses, String data, long stack) {
    String limits =
        "Max data size    %s    unlimited  bytes\nMax address space    %s    9  bytes\n"
            .formatted(data, addresses);
    long room = StackSize.room(false, "MemTotal:   " + memory * 1024 + " kB\n", limits, STATUS);
    assertEquals(stack * MEGABYTE, StackSize.fitting(heap * MEGABYTE, room));
  }

  @ParameterizedTest
  @CsvSource({"false, 64, 256", "false, 700, 700", "false, 6000, 1024", "true, 1024, 128"})
  void aSystemThatTellsNothingGetsWhatItsAddressesHold(boolean is32Bit, long heap, long stack) {
    assertEquals(
        stack * MEGABYTE, StackSize.fitting(heap * MEGABYTE, StackSize.room(is32Bit, "", "", "")));
  }
}
