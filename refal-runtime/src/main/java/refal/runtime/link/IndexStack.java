package refal.runtime.link;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** The positions of the ranges that {@link PendingCalls} keep. It grows without copying. */
final class IndexStack {
  private static final int FIRST_CHUNK = 64;
  private static final int CHUNK = 1 << 14;

  private final ArrayDeque<int[]> below = new ArrayDeque<>();
  private int[] top = new int[FIRST_CHUNK];
  private int @Nullable [] spare;
  private int filled;

  void push(int index) {
    if (filled == top.length) {
      below.push(top);
      top = spare == null ? new int[Math.min(4 * filled, CHUNK)] : spare;
      spare = null;
      filled = 0;
    }
    top[filled++] = index;
  }

  int pop() {
    if (filled == 0) {
      spare = top;
      top = below.pop();
      filled = top.length;
    }
    return top[--filled];
  }
}
