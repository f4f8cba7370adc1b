package refal.runtime.parallel;

import org.jspecify.annotations.Nullable;

/** What one thread knows of the parallel evaluation that it is in. */
final class Lane {
  private static final ThreadLocal<Lane> CURRENT = new ThreadLocal<>();

  /** How many groups of siblings the running code is inside. */
  int depth;

  /** Null in the program's own thread. */
  @Nullable Task task;

  static Lane current() {
    Lane lane = CURRENT.get();
    if (lane == null) {
      lane = new Lane();
      CURRENT.set(lane);
    }
    return lane;
  }
}
