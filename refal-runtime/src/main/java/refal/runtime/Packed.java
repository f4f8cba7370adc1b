package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A chunk that holds each term as one byte. Long texts and tapes take a quarter of the memory, and
 * the collector need not look into them. ASCII has fixed codes, and the others go to the first
 * interned symbols that turn up in long runs of such symbols.
 */
final class Packed {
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
    return TERMS[codes[index] & 0xFF];
  }

  /** Zero for a term that has no code. */
  static byte codeOf(Term term) {
    return term instanceof Interned symbol ? symbol.packedCode : 0;
  }

  /** Whether a term has a code, now that it has been given one if it can be. */
  static boolean accepts(Term term) {
    return term instanceof Interned symbol
        && (symbol.packedCode != 0
            || (nextCode < TERMS.length && isUnique(symbol) && assignCode(symbol)));
  }

  private static boolean isUnique(Interned symbol) {
    return !(symbol instanceof Int number) || Int.isShared(number.value());
  }

  private static synchronized boolean assignCode(Interned symbol) {
    if (symbol.packedCode == 0 && nextCode < TERMS.length) {
      TERMS[nextCode] = symbol;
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

  int skipTo(int lo, int hi, Term first, @Nullable Term second) {
    byte[] bytes = codes;
    byte wanted = codeOf(first);
    if (second == null) {
      for (int i = lo; i < hi; i++) {
        if (bytes[i] == wanted) {
          return i;
        }
      }
      return hi;
    }
    byte next = codeOf(second);
    for (int i = lo; i < hi - 1; i++) {
      if (((bytes[i] ^ wanted) | (bytes[i + 1] ^ next)) == 0) {
        return i;
      }
    }
    return lo < hi && bytes[hi - 1] == wanted ? hi - 1 : hi;
  }
}
