package refal.runtime.lib.plus;

import refal.runtime.Int;
import refal.runtime.Term;

/** Checks indexes into strings and vectors, and their lengths. */
final class Indexes {
  /** The most elements in a string or a vector, and the most characters in a conversion. */
  static final int LONGEST = 1 << 28;

  private Indexes() {}

  static int index(Term index, int length, String function) {
    long value = Numbers.count(index, function);
    if (value >= length) {
      throw Errors.outOfRange(function, index);
    }
    return (int) value;
  }

  /** Where a part ends that starts at {@code from} and has {@code count} elements. */
  static int end(long from, Term count, int length, String function) {
    long end = from + Numbers.count(count, function);
    if (end > length) {
      throw Errors.outOfRange(function, Int.of(from), count);
    }
    return (int) end;
  }

  static int newLength(long length, String function) {
    if (length > LONGEST) {
      throw Errors.tooLarge(function, Int.of(length));
    }
    return (int) length;
  }
}
