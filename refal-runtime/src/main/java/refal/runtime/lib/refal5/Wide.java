package refal.runtime.lib.refal5;

import refal.runtime.Int;
import refal.runtime.Term;

/** A negative number of one macrodigit, or any number of two. */
final class Wide extends Numeral {
  /** Unsigned. */
  final long magnitude;

  Wide(boolean negative, long magnitude) {
    super(negative ? -1 : 1);
    this.magnitude = magnitude;
  }

  @Override
  Term negated() {
    return Numbers.of(!isNegative(), magnitude);
  }

  @Override
  protected int length() {
    return isNegative() && magnitude >>> 32 != 0 ? 3 : 2;
  }

  @Override
  protected Term termAt(int index) {
    if (index == 0 && isNegative()) {
      return MINUS;
    }
    return Int.of(index == length() - 1 ? magnitude & Numbers.MACRODIGIT : magnitude >>> 32);
  }
}
