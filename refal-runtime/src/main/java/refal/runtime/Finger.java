package refal.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A chunk of a long store, and the positions that it covers. It holds all that reading or claiming
 * one of them takes, and serves only the common cases: its users go to the store for the rest.
 */
@SuppressWarnings("ReferenceEquality")
final class Finger {
  static final Finger NOWHERE = new Finger(new Term[0], 0, 0, 0);

  final Object chunk;
  final int shift;
  final int start;
  final int end;

  /** The chunk, or what the codes of a packed one stood for when this was made. */
  private final @Nullable Term[] terms;

  private final byte @Nullable [] codes;
  private final @Nullable Thread owner;

  Finger(Object chunk, int shift, int start, int end) {
    this.chunk = chunk;
    this.shift = shift;
    this.start = start;
    this.end = end;
    if (chunk instanceof Packed packed) {
      terms = packed.palette.terms();
      codes = packed.codes;
      owner = packed.owner;
    } else {
      terms = (Term[]) chunk;
      codes = null;
      owner = null;
    }
  }

  boolean covers(int position) {
    return position >= start && position < end;
  }

  /** Null for a position that it does not cover, or a code that is newer than it is. */
  @Nullable Term at(int position) {
    if (position < start || position >= end) {
      return null;
    }
    return terms[codes == null ? position + shift : codes[position + shift] & 0xFF];
  }

  /** See {@link Chunks#claim}. False may also mean that it cannot tell. */
  boolean claim(int position, Term term) {
    if (position < start || position >= end) {
      return false;
    }
    int index = position + shift;
    byte[] bytes = codes;
    if (bytes == null) {
      return Chunks.claim(terms, index, term);
    } else if (bytes[index] != 0) {
      return terms[bytes[index] & 0xFF] == term;
    }
    byte code = codeOf(term);
    if (code == 0 || owner != Thread.currentThread()) {
      return false;
    }
    bytes[index] = code;
    return true;
  }

  /** The same for part of a chunk. It may claim some of the positions and still give false. */
  boolean claimAll(int position, Object source, int from, int count) {
    if (position < start || count > end - position) {
      return false;
    }
    int index = position + shift;
    byte[] bytes = codes;
    if (bytes == null) {
      return Chunks.claimAll(chunk, index, source, from, from + count);
    } else if ((bytes[index] | bytes[index + count - 1]) != 0 || owner != Thread.currentThread()) {
      return false;
    }
    if (source instanceof Packed text) {
      boolean fits = text.palette.terms() == terms;
      if (fits) {
        System.arraycopy(text.codes, from, bytes, index, count);
      }
      return fits;
    }
    Term[] array = (Term[]) source;
    for (int i = 0; i < count; i++) {
      byte code = codeOf(array[from + i]);
      if (code == 0) {
        return false;
      }
      bytes[index + i] = code;
    }
    return true;
  }

  /** Zero for a term that has no code yet. It spells out {@link Palette#codeOf} to save a call. */
  private byte codeOf(Term term) {
    int code = (term.lo + Palette.PAGE_STEP * (term.lo >>> 8)) & (Palette.FIRST_GIVEN - 1);
    code += terms[code] == term ? 0 : Palette.FIRST_GIVEN;
    return terms[code] == term ? (byte) code : 0;
  }

  /** Writes over a position, if it has that in an array whose slot 0 names an owner. */
  boolean overwrite(int position, Term term) {
    if (position < start || position >= end || codes != null || position + shift == 0) {
      return false;
    }
    terms[position + shift] = term;
    return true;
  }

  /** Whether it knows every code of its chunk. */
  boolean isCurrent() {
    return !(chunk instanceof Packed packed) || packed.palette.terms() == terms;
  }

  /** The part of it between two positions. */
  Finger within(int from, int to) {
    return (from <= start && end <= to) || start >= end
        ? this
        : new Finger(chunk, shift, Math.max(start, from), Math.min(end, to));
  }
}
