package refal.compiler.generated;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import refal.compiler.passes.instrument.DebugOptions;
import refal.runtime.parallel.Siblings;

/**
 * Every way to run a random program must give the same output, in the same order, and the same
 * error in the same place. The core tree is verified after each pass, and the JVM verifies each
 * class as it loads it. docs/testing.md has the properties for longer runs.
 */
class GeneratedProgramsTest {
  private static final int DEFAULT_SEEDS = 60;
  private static final int SEEDS = Integer.getInteger("seeds", DEFAULT_SEEDS);
  private static final int FIRST_SEED = Integer.getInteger("seed", 0);

  /** A program that is too costly for the evaluator is tried again with less. */
  private static final int[] FUEL = {40, 3, 2, 1, 0};

  @BeforeAll
  static void forceForks() {
    Siblings.forceForks(true);
  }

  @AfterAll
  static void forkOnlyWhereItPays() {
    Siblings.forceForks(false);
  }

  @Test
  void refalPlus() {
    compareAll(PlusGenerator::new);
  }

  @Test
  void refal5() {
    compareAll(Refal5Generator::new);
  }

  @Test
  void simpleRefal() {
    compareAll(SimpleGenerator::new);
  }

  @Test
  void idioms() {
    Set<String> reached = compareAll(IdiomGenerator::new);
    Set<String> aimedAt =
        Set.of(
            "specialise",
            "inline",
            "refine-formats",
            "accumulate",
            "pack-results",
            "deep-recursion");
    assertTrue(
        SEEDS < DEFAULT_SEEDS || reached.containsAll(aimedAt), "only " + reached + " had work");
  }

  /** Gives the passes that changed the functions or the formats of some program. */
  private static Set<String> compareAll(LongFunction<Generator> generators) {
    Set<String> reached = new HashSet<>();
    assertAll(
        LongStream.range(FIRST_SEED, FIRST_SEED + SEEDS)
            .mapToObj(seed -> () -> compare(generators, seed, reached)));
    return reached;
  }

  private static void compare(LongFunction<Generator> generators, long seed, Set<String> reached) {
    for (int fuel : FUEL) {
      Generator generator = generators.apply(seed * 0x9E3779B97F4A7C15L);
      Map<String, String> files = new LinkedHashMap<>();
      files.put(generator.fileName(), generator.program(fuel));
      files.putAll(generator.otherFiles());
      DebugOptions aids = aids(generator);
      try {
        if (new Comparison(files, aids, reached).run(generator.random.nextInt(3))) {
          return;
        }
      } catch (RuntimeException | AssertionError | LinkageError e) {
        System.err.println("seed " + seed + ", " + aids + ":\n" + files + "\n" + e);
        throw new AssertionError("seed " + seed + ", whose program is printed above", e);
      }
    }
    fail("seed " + seed + " is too costly with no fuel at all");
  }

  private static DebugOptions aids(Generator generator) {
    return switch (generator.random.nextInt(20)) {
      case 0 -> DebugOptions.NONE.withStepLimit(1 + generator.random.nextInt(150));
      case 1 -> DebugOptions.NONE.withTraced(List.of());
      default -> DebugOptions.NONE;
    };
  }
}
