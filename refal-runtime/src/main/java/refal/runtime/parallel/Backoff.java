package refal.runtime.parallel;

/**
 * Remembers where some effort did not pay, and passes over twice as many chances each time. Threads
 * race on it freely, since it only steers.
 */
final class Backoff {
  private static final int PLACES = 1 << 12;
  private static final int LONGEST_PAUSE = 1 << 14;

  private final int[] pause = new int[PLACES];
  private final int[] remaining = new int[PLACES];

  boolean allows(int place) {
    int index = place & (PLACES - 1);
    int left = remaining[index];
    if (left > 0) {
      remaining[index] = left - 1;
    }
    return left <= 0;
  }

  void record(int place, boolean paid) {
    int index = place & (PLACES - 1);
    remaining[index] = paid ? 0 : pause[index];
    pause[index] = paid ? 0 : Math.min(LONGEST_PAUSE, 4 * pause[index] + 3);
  }
}
