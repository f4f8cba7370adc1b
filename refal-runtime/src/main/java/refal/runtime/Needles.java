package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Gives a bit to each of the first constants that long expressions are searched for, so that a
 * tree's node can remember which it lacks. A rewriting loop that searches from the start after each
 * edit then looks only at what the edit changed.
 */
@SuppressWarnings("ReferenceEquality")
final class Needles {
  private record Needle(Term first, @Nullable Term second) {}

  /** A slot is filled once, with an immutable object, so it may be read without the lock. */
  private static final @Nullable Needle[] KNOWN = new Needle[Integer.SIZE];

  private Needles() {}

  /** Zero if all the bits are taken. */
  static int bitOf(Term first, @Nullable Term second) {
    for (int i = 0; i < KNOWN.length; i++) {
      Needle needle = KNOWN[i];
      if (needle == null) {
        needle = fill(i, new Needle(first, second));
      }
      if (needle.first == first && needle.second == second) {
        return 1 << i;
      }
    }
    return 0;
  }

  private static synchronized Needle fill(int slot, Needle needle) {
    Needle earlier = KNOWN[slot];
    if (earlier != null) {
      return earlier;
    }
    KNOWN[slot] = needle;
    return needle;
  }
}
