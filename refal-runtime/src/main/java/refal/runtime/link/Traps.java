package refal.runtime.link;

/** Counts the traps that are set on the current thread. */
public final class Traps {
  private static final ThreadLocal<Traps> CURRENT = new ThreadLocal<>();

  private int count;

  private Traps() {}

  public static boolean isAnySet() {
    Traps traps = CURRENT.get();
    return traps != null && traps.count > 0;
  }

  public static void set() {
    Traps traps = CURRENT.get();
    if (traps == null) {
      traps = new Traps();
      CURRENT.set(traps);
    }
    traps.count++;
  }

  public static void clear() {
    CURRENT.get().count--;
  }
}
