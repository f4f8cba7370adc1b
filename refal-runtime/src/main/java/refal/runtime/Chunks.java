package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * Reads and fills chunks. A chunk is a flat run of terms: a {@code Term[]} or a {@link Packed}.
 *
 * <p>A chunk may have free slots at its ends. A slot is written once, by the first expression that
 * grows into it. Only the thread that made the chunk may claim one, so a claim needs no atomic
 * instruction. An array with free slots names that thread in its slot 0.
 */
@SuppressWarnings("ReferenceEquality")
final class Chunks {
  /**
   * The most terms in one array. Arrays this small are born in the young generation, where writing
   * to them is cheap, and a slice cannot pin much memory through one.
   */
  static final int LONGEST_ARRAY = 1024;

  static final int LONGEST_PACKED = 4 * LONGEST_ARRAY;

  /** Shorter chunks are arrays, which are a little quicker to read. */
  static final int SHORTEST_PACKED = 256;

  /** What stands in slot 0. */
  private static final class Owner extends Term {
    final transient Thread thread = Thread.currentThread();
  }

  /** Saves making one for each array. They are immutable, so threads may race on these slots. */
  private static final @Nullable Owner[] OWNERS = new Owner[64];

  private Chunks() {}

  /** A chunk that is about to be filled. */
  static Object exact(int length, boolean packed) {
    return packed ? new Packed(length) : new Term[length];
  }

  /** A chunk whose slots from 1 to {@code capacity} are free. */
  static Object withRoom(int capacity, boolean packed) {
    if (packed) {
      return new Packed(capacity + 1);
    }
    Thread thread = Thread.currentThread();
    int slot = (int) thread.getId() & (OWNERS.length - 1);
    Owner owner = OWNERS[slot];
    if (owner == null || owner.thread != thread) {
      owner = new Owner();
      OWNERS[slot] = owner;
    }
    Term[] array = new Term[capacity + 1];
    array[0] = owner;
    return array;
  }

  static int longest(boolean packed) {
    return packed ? LONGEST_PACKED : LONGEST_ARRAY;
  }

  static int size(Object chunk) {
    return chunk instanceof Term[] array ? array.length : ((Packed) chunk).codes.length;
  }

  static Term at(Object chunk, int index) {
    return chunk instanceof Term[] array ? array[index] : ((Packed) chunk).at(index);
  }

  /** Makes a slot hold a term, if it already does or is ours to claim. */
  static boolean claim(Object chunk, int index, Term term) {
    return chunk instanceof Term[] array
        ? claim(array, index, term)
        : ((Packed) chunk).claim(index, term);
  }

  static boolean claim(Term[] array, int index, Term term) {
    if (index < 0 || index >= array.length) {
      return false;
    }
    Term present = array[index];
    if (present == null && ((Owner) array[0]).thread == Thread.currentThread()) {
      array[index] = term;
      return true;
    }
    return present == term;
  }

  /**
   * Fills free slots with a range of a store, if they are ours to claim.
   *
   * @param at the lowest of the slots, one of whose ends must touch the terms of the chunk
   */
  @OutOfLine
  static boolean claimAll(Object chunk, int at, Object source, int lo, int hi) {
    if (hi - lo == 1) {
      return claim(chunk, at, Stores.at(source, lo));
    }
    if (!isFree(chunk, at) || !isFree(chunk, at + hi - lo - 1)) {
      return lo == hi;
    }
    boolean claimed =
        chunk instanceof Packed packed
            ? packed.owner == Thread.currentThread() && Stores.canPack(source, lo, hi)
            : ((Owner) ((Term[]) chunk)[0]).thread == Thread.currentThread();
    if (claimed) {
      Stores.copy(source, lo, hi, chunk, at);
    }
    return claimed;
  }

  /** Whether the slot exists, so that a failed claim does not mean that the chunk was outgrown. */
  static boolean isContested(Object chunk, int index) {
    return index >= 0
        && index < size(chunk)
        && !(chunk instanceof Term[] array && array[index] instanceof Owner);
  }

  static boolean isFree(Object chunk, int index) {
    return index >= 0
        && index < size(chunk)
        && (chunk instanceof Term[] array
            ? array[index] == null
            : ((Packed) chunk).codes[index] == 0);
  }

  static boolean canPack(Object chunk, int lo, int hi) {
    if (chunk instanceof Term[] array) {
      for (int i = lo; i < hi; i++) {
        if (!Packed.accepts(array[i])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Fills part of a new chunk. A packed one must be able to hold the terms. */
  static void copy(Object chunk, int lo, int hi, Object target, int at) {
    if (chunk instanceof Term[] source && target instanceof Term[] array) {
      System.arraycopy(source, lo, array, at, hi - lo);
    } else {
      copyPacked(chunk, lo, hi, target, at);
    }
  }

  @OutOfLine
  private static void copyPacked(Object chunk, int lo, int hi, Object target, int at) {
    if (target instanceof Term[] array) {
      for (int i = lo; i < hi; i++) {
        array[at + i - lo] = ((Packed) chunk).at(i);
      }
    } else if (chunk instanceof Term[] array) {
      for (int i = lo; i < hi; i++) {
        set(target, at + i - lo, array[i]);
      }
    } else {
      System.arraycopy(((Packed) chunk).codes, lo, ((Packed) target).codes, at, hi - lo);
    }
  }

  static void set(Object target, int index, Term term) {
    if (target instanceof Term[] array) {
      array[index] = term;
    } else {
      ((Packed) target).codes[index] = Packed.codeOf(term);
    }
  }
}
