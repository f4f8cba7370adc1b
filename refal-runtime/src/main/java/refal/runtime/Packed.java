package refal.runtime;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/**
 * A chunk that holds each term as one byte. Long texts and tapes take a quarter of the memory, and
 * the collector need not look into them. ASCII has fixed codes, and the others go to the first
 * interned symbols that turn up in long runs of such symbols.
 */
final class Packed {
  /** A search looks at so many positions one by one. */
  private static final int NEAR = 8;

  private static final int ASCII = 128;
  private static final Term[] TERMS = new Term[256];
  private static int nextCode = 1;

  static {
    for (int c = 0; c < ASCII; c++) {
      assignCode(Char.of(c));
    }
  }

  /** Zero is a free slot. */
  final byte[] codes;

  /** The only thread that may claim a slot: see {@link Chunks}. */
  final Thread owner = Thread.currentThread();

  Packed(int capacity) {
    codes = new byte[capacity];
  }

  Term at(int index) {
    return termOf(codes[index]);
  }

  static Term termOf(byte code) {
    return TERMS[code & 0xFF];
  }

  /** Zero for a term that has no code. */
  static byte codeOf(Term term) {
    return term instanceof Interned symbol ? symbol.packedCode : 0;
  }

  /** Whether a term has a code, now that it has been given one if it can be. */
  static boolean accepts(Term term) {
    return term instanceof Interned symbol
        && (symbol.packedCode != 0
            || (nextCode < TERMS.length && symbol.isUnique() && assignCode(symbol)));
  }

  private static synchronized boolean assignCode(Interned symbol) {
    if (symbol.packedCode == 0 && nextCode < TERMS.length) {
      TERMS[nextCode] = symbol;
      // Whoever sees the code, even in a race, must find its term.
      VarHandle.storeStoreFence();
      symbol.packedCode = (byte) nextCode++;
    }
    return symbol.packedCode != 0;
  }

  boolean claim(int index, Term term) {
    byte code = codeOf(term);
    if (index < 0 || index >= codes.length || code == 0) {
      return false;
    }
    byte present = codes[index];
    if (present == 0 && owner == Thread.currentThread()) {
      codes[index] = code;
      return true;
    }
    return present == code;
  }

  /** See {@link Scans}. */
  int skipTo(int lo, int hi, Term first, @Nullable Term second) {
    byte wanted = codeOf(first);
    byte next = second == null ? 0 : codeOf(second);
    for (int i = lo; i < hi; i++) {
      if (i == lo + NEAR) {
        i = Words.skipTo(codes, i, hi, wanted, next, second == null ? 0 : -1);
      }
      if (codes[i] == wanted && (second == null || i + 1 == hi || codes[i + 1] == next)) {
        return i;
      }
    }
    return hi;
  }

  /** Tests eight positions at a time. Only a program that searches far pays for its start-up. */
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
