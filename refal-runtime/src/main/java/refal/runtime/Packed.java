package refal.runtime;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A chunk that holds each term as one byte. Long texts and tapes take a quarter of the memory, and
 * the collector need not look into them.
 */
final class Packed {
  /** A search looks at so many positions one by one. */
  private static final int NEAR = 8;

  /** So many that go further are done sooner than {@link Words} has started. */
  private static final int FEW_SEARCHES = 2000;

  /** Threads may race on this count, which need not be exact. */
  private static int farSearches;

  /** Zero is a free slot. */
  final byte[] codes;

  /** The only thread that may claim a slot: see {@link Chunks}. */
  final Thread owner = Thread.currentThread();

  final Palette palette;

  /** Immutable, so threads may race on this field. */
  private @Nullable Finger whole;

  Packed(int capacity, Palette palette) {
    this.codes = new byte[capacity];
    this.palette = palette;
  }

  Finger whole() {
    Finger known = whole;
    if (known == null || !known.isCurrent()) {
      known = new Finger(this, 0, 0, codes.length);
      whole = known;
    }
    return known;
  }

  Term at(int index) {
    return palette.termOf(codes[index]);
  }

  /** Copies part of a chunk whose terms the palette has. */
  @OutOfLine
  void fill(int at, Object chunk, int lo, int hi) {
    if (chunk instanceof Term[] source) {
      byte[] target = codes;
      for (int i = lo; i < hi; i++) {
        target[at + i - lo] = Palette.codeOf(source[i]);
      }
    } else {
      System.arraycopy(((Packed) chunk).codes, lo, codes, at, hi - lo);
    }
  }

  @OutOfLine
  void spell(int lo, int hi, @Nullable Term[] target, int at) {
    byte[] source = codes;
    @Nullable Term[] terms = palette.terms();
    for (int i = lo; i < hi; i++) {
      target[at + i - lo] = terms[source[i] & 0xFF];
    }
  }

  @SuppressWarnings("ReferenceEquality")
  boolean claim(int index, Term term) {
    if (index < 0 || index >= codes.length) {
      return false;
    } else if (codes[index] != 0) {
      return at(index) == term;
    }
    byte code = owner == Thread.currentThread() ? palette.admit(term) : 0;
    if (code != 0) {
      codes[index] = code;
    }
    return code != 0;
  }

  /** See {@link Scans}. */
  int skipTo(int lo, int hi, Term first, @Nullable Term second) {
    byte wanted = Palette.codeOf(first);
    byte next = second == null ? 0 : Palette.codeOf(second);
    for (int i = lo; i < hi; i++) {
      if (i == lo + NEAR && farSearches < FEW_SEARCHES) {
        farSearches++;
      } else if (i == lo + NEAR) {
        i = Words.skipTo(codes, i, hi, wanted, next, second == null ? 0 : -1);
      }
      if (codes[i] == wanted && (second == null || i + 1 == hi || codes[i + 1] == next)) {
        return i;
      }
    }
    return hi;
  }

  /** Tests eight positions at a time. */
  private static final class Words {
    private static final long ONES = 0x0101010101010101L;
    private static final VarHandle LONGS =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** A position before {@code hi}, with no match before it. */
    static int skipTo(byte[] codes, int lo, int hi, byte first, byte second, long secondMask) {
      long firsts = ONES * (first & 0xFF);
      long seconds = ONES * (second & 0xFF);
      int i = lo;
      for (; i + Long.BYTES < hi; i += Long.BYTES) {
        long differences =
            ((long) LONGS.get(codes, i) ^ firsts)
                | (((long) LONGS.get(codes, i + 1) ^ seconds) & secondMask);
        long zeros = (differences - ONES) & ~differences & (ONES << 7);
        if (zeros != 0) {
          return i + Long.numberOfTrailingZeros(zeros) / Byte.SIZE;
        }
      }
      return i;
    }
  }
}
