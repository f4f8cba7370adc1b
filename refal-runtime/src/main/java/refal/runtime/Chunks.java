package refal.runtime;

import java.util.Arrays;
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

  private static final int COPIED_BY_HAND = 3;

  /** What stands in slot 0. */
  private static final class Owner extends Term {
    final transient Thread thread = Thread.currentThread();

    Owner() {
      super(null, 0, Kinds.OTHER);
    }
  }

  /** Saves making one for each array. They are immutable, so threads may race on these slots. */
  private static final @Nullable Owner[] OWNERS = new Owner[64];

  /** That of the only thread, in most programs. */
  private static @Nullable Owner latestOwner;

  private Chunks() {}

  /** A chunk that is about to be filled, and is packed if there is a palette. */
  static Object exact(int length, @Nullable Palette palette) {
    return palette != null ? new Packed(length, palette) : new Term[length];
  }

  /** A chunk whose slots from 1 to {@code capacity} are free. */
  static Object withRoom(int capacity, @Nullable Palette palette) {
    return palette != null ? new Packed(capacity + 1, palette) : withRoom(capacity);
  }

  static Term[] withRoom(int capacity) {
    return owned(new Term[capacity + 1]);
  }

  /** Makes the empty slots of a new array free, but for slot 0. */
  static Term[] owned(Term[] array) {
    Thread thread = Thread.currentThread();
    Owner owner = latestOwner;
    array[0] = owner != null && owner.thread == thread ? owner : ownerOf(thread);
    return array;
  }

  @OutOfLine
  private static Owner ownerOf(Thread thread) {
    int slot = (int) thread.getId() & (OWNERS.length - 1);
    Owner owner = OWNERS[slot];
    if (owner == null || owner.thread != thread) {
      owner = new Owner();
      OWNERS[slot] = owner;
      latestOwner = owner;
    }
    return owner;
  }

  static boolean hadRoom(Object chunk) {
    return !(chunk instanceof Term[] array) || (array.length > 0 && array[0] instanceof Owner);
  }

  static boolean isPackedLength(long length) {
    return length >= SHORTEST_PACKED && length <= LONGEST_PACKED;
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

  static boolean claim(@Nullable Term[] array, int index, Term term) {
    if (index < 0 || index >= array.length) {
      return false;
    }
    Term present = array[index];
    if (present == null
        && array[0] instanceof Owner owner
        && owner.thread == Thread.currentThread()) {
      array[index] = term;
      return true;
    }
    return present == term;
  }

  /** Whether the slots of an array from one index to another are free, and ours to claim. */
  static boolean areOurs(@Nullable Term[] array, int first, int last) {
    return first > 0
        && last < array.length
        && array[first] == null
        && array[last] == null
        && array[0] instanceof Owner owner
        && owner.thread == Thread.currentThread();
  }

  /**
   * Fills free slots with a range of a store, if they are ours to claim.
   *
   * @param at the lowest of the slots, one of whose ends must touch the terms of the chunk
   */
  @OutOfLine
  static boolean claimAll(Object chunk, int at, Object source, int lo, int hi) {
    int last = at + hi - lo - 1;
    boolean claimed =
        chunk instanceof Packed packed
            ? isFree(chunk, at)
                && isFree(chunk, last)
                && packed.owner == Thread.currentThread()
                && Stores.fit(packed.palette, source, lo, hi)
            : areOurs((Term[]) chunk, at, last);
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

  /** Whether parts of two chunks are the same, or have the same bytes for the same terms. */
  static boolean areKnownEqual(Object left, int leftAt, Object right, int rightAt, int count) {
    return (left == right && leftAt == rightAt)
        || (left instanceof Packed x
            && right instanceof Packed y
            && Arrays.equals(x.codes, leftAt, leftAt + count, y.codes, rightAt, rightAt + count)
            && x.palette.agreesWith(y.palette));
  }

  /** See {@link Stores#fit}. */
  @OutOfLine
  static boolean fit(Palette palette, Object chunk, int lo, int hi) {
    return chunk instanceof Term[] array
        ? palette.admitAll(array, lo, hi)
        : palette.admitAll((Packed) chunk, lo, hi);
  }

  /** A new array with some terms of another, and so many slots before and after them. */
  @OutOfLine
  static Term[] spaced(int before, Term[] source, int lo, int count, int after) {
    Term[] target;
    if (count > COPIED_BY_HAND) {
      // With no test between the two, the JIT neither clears these slots nor tells the collector.
      target = new Term[before + count + after];
      System.arraycopy(source, lo, target, before, count);
    } else {
      target = new Term[before + count + after];
      copyTerms(source, lo, count, target, before);
    }
    return target;
  }

  /**
   * A call of {@code arraycopy} costs as much as a few stores, for the collector's sake. A loop
   * would take the JIT several times as long to compile.
   */
  static void copyTerms(Term[] source, int lo, int count, Term[] target, int at) {
    if (count > COPIED_BY_HAND) {
      System.arraycopy(source, lo, target, at, count);
    } else if (count > 0) {
      target[at] = source[lo];
      if (count > 1) {
        target[at + 1] = source[lo + 1];
      }
      if (count > 2) {
        target[at + 2] = source[lo + 2];
      }
    }
  }

  /** Fills part of a new chunk. A packed one must be able to hold the terms. */
  @OutOfLine
  static void copy(Object chunk, int lo, int hi, Object target, int at) {
    if (!(target instanceof Term[] array)) {
      ((Packed) target).fill(at, chunk, lo, hi);
    } else if (chunk instanceof Term[] source) {
      copyTerms(source, lo, hi - lo, array, at);
    } else {
      ((Packed) chunk).spell(lo, hi, array, at);
    }
  }

  static void set(Object target, int index, Term term) {
    if (target instanceof Term[] array) {
      array[index] = term;
    } else {
      ((Packed) target).codes[index] = Palette.codeOf(term);
    }
  }
}
