package refal.runtime;

/** Copies text that needs no encoding out of a range: ASCII characters other than a line feed. */
@Internal
public final class PlainText {
  private PlainText() {}

  /** Copies some or all of the plain text that a range starts with, and gives how much. */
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
