package refal.runtime;

import org.jspecify.annotations.Nullable;

/** A chunk of a rope, and the positions that it covers. */
final class Finger {
  static final Finger NOWHERE = new Finger(new Term[0], 0, 0, 0);

  final Object chunk;
  final int shift;
  final int start;
  final int end;

  /** Those of a packed chunk, one step nearer. */
  private final byte @Nullable [] codes;

  Finger(Object chunk, int shift, int start, int end) {
    this.chunk = chunk;
    this.codes = chunk instanceof Packed packed ? packed.codes : null;
    this.shift = shift;
    this.start = start;
    this.end = end;
  }

  Term at(int position) {
    return codes == null
        ? ((Term[]) chunk)[position + shift]
        : Packed.termOf(codes[position + shift]);
  }

  /** The part of it between two positions. */
  Finger within(int from, int to) {
    return (from <= start && end <= to) || start >= end
        ? this
        : new Finger(chunk, shift, Math.max(start, from), Math.min(end, to));
  }
}
