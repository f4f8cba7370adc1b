package refal.compiler.jvm.plan;

import java.util.Collections;
import java.util.List;
import refal.compiler.analysis.Weight;
import refal.compiler.core.Cores;
import refal.compiler.core.Definition;
import refal.compiler.jvm.method.DryRun;
import refal.compiler.jvm.method.Group;
import refal.compiler.passes.split.Splitter;
import refal.compiler.vm.Routine;
import refal.compiler.vm.lower.Lowering;

/** Lowers a function into as many routines as it takes for the JIT to compile each. */
public final class MethodSizes {
  /** HotSpot never compiles a method of more than 8,000 bytes. */
  private static final int COMPILED_BYTES = 7800;

  /** A class file allows 65,535, and ASM widens jumps in a method of more than half that. */
  private static final int ALLOWED_BYTES = 50_000;

  /** A function heavier than this is not even tried in one piece. */
  private static final int HOPELESS_WEIGHT = 3000;

  private static final int FIRST_WEIGHT_LIMIT = 200;
  private static final int LAST_WEIGHT_LIMIT = 25;

  private static final int PARTS_PER_THREAD = 16;

  private MethodSizes() {}

  /** The routines of a function, and whether the JVM allows methods of their sizes. */
  record Lowered(Definition function, List<Routine> routines, boolean fits) {}

  static Lowered lower(Definition function, Lowering lowering) {
    int weight = Weight.of(function);
    List<Routine> best = weight > HOPELESS_WEIGHT ? List.of() : List.of(lowering.lower(function));
    int bestSize = best.isEmpty() ? Integer.MAX_VALUE : largest(best);
    for (int limit = FIRST_WEIGHT_LIMIT;
        bestSize > COMPILED_BYTES && limit >= LAST_WEIGHT_LIMIT;
        limit /= 2) {
      List<Routine> routines = lowerInParts(function, limit, lowering);
      int size = largest(routines);
      if (size < bestSize) {
        best = routines;
        bestSize = size;
      }
    }
    return new Lowered(function, best, bestSize <= ALLOWED_BYTES);
  }

  /** Splits a function at a given weight, whatever its size. */
  public static List<Routine> lowerInParts(Definition function, int limit, Lowering lowering) {
    List<Definition> parts = Splitter.split(function, limit);
    parts.forEach(lowering::declare);
    Splitter.BUILT_INS.forEach(lowering::declare);
    return Cores.map(parts, PARTS_PER_THREAD, lowering::lower);
  }

  /** Whether the JVM allows a method of that size. */
  public static boolean fits(Routine routine) {
    return largest(List.of(routine)) <= ALLOWED_BYTES;
  }

  private static int largest(List<Routine> routines) {
    return Collections.max(
        Cores.map(
            routines, PARTS_PER_THREAD, routine -> DryRun.sizeOf(new Group(List.of(routine)))));
  }
}
