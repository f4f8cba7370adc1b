package refal.runtime;

import org.jspecify.annotations.Nullable;

/** Moves text that needs no encoding between bytes and terms. */
@Internal
public final class PlainText {
  private PlainText() {}

  /** The characters whose codes are some bytes. */
  public static Expr ofBytes(byte[] bytes, int from, int to) {
    Expr packed = Chunks.isPackedLength(to - from) ? packed(bytes, from, to) : null;
    if (packed != null) {
      return packed;
    }
    Term[] terms = new Term[to - from];
    for (int i = 0; i < terms.length; i++) {
      terms[i] = Char.LATIN[bytes[from + i] & 0xFF];
    }
    return Expr.takeOver(terms);
  }

  /** Null if two of the characters want the same code. */
  @OutOfLine
  private static @Nullable Expr packed(byte[] bytes, int from, int to) {
    Packed text = new Packed(to - from, new Palette());
    byte[] codes = text.codes;
    for (int i = 0; i < codes.length; i++) {
      byte code = bytes[from + i];
      codes[i] = code > 0 ? code : text.palette.admit(Char.LATIN[code & 0xFF]);
      if (codes[i] == 0) {
        return null;
      }
    }
    return Stores.view(text, 0, codes.length);
  }

  /**
   * Copies some or all of the ASCII characters that a range starts with, short of a line feed, and
   * gives how many.
   */
  public static int copy(Term base, int from, int count, byte[] target, int at) {
    Term[] array = base.array;
    return array != null
        ? ofArray(array, base.lo + from, count, target, at)
        : ofLong(Ranges.store(base), base.lo + from, count, target, at);
  }

  @OutOfLine
  private static int ofLong(Object store, int lo, int count, byte[] target, int at) {
    if (store instanceof Rope rope) {
      Finger part = rope.partAt(lo);
      return ofLong(part.chunk, lo + part.shift, Math.min(count, part.end - lo), target, at);
    } else if (store instanceof Term[] array) {
      return ofArray(array, lo, count, target, at);
    }
    byte[] codes = ((Packed) store).codes;
    int plain = 0;
    while (plain < count && codes[lo + plain] > 0 && codes[lo + plain] != '\n') {
      plain++;
    }
    System.arraycopy(codes, lo, target, at, plain);
    return plain;
  }

  @OutOfLine
  private static int ofArray(Term[] terms, int lo, int count, byte[] target, int at) {
    int plain = 0;
    for (; plain < count; plain++) {
      Term term = terms[lo + plain];
      if (term.size != Kinds.CHAR || term.lo >= 0x80 || term.lo == '\n') {
        break;
      }
      target[at + plain] = (byte) term.lo;
    }
    return plain;
  }
}
