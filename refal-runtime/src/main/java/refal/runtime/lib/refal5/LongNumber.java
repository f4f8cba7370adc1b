package refal.runtime.lib.refal5;

import refal.runtime.Int;
import refal.runtime.Term;

/** A number of three macrodigits or more. */
final class LongNumber extends Numeral {
  /** See {@link Macrodigits}. */
  final int[] digits;

  LongNumber(boolean negative, int[] digits, int count) {
    super(negative ? -count : count);
    this.digits = digits;
  }

  int count() {
    return Math.abs(lo);
  }

  @Override
  Term negated() {
    return new LongNumber(!isNegative(), digits, count());
  }

  @Override
  protected int length() {
    return isNegative() ? 1 - lo : lo;
  }

  @Override
  protected Term termAt(int index) {
    return index == 0 && isNegative()
        ? MINUS
        : Int.of(digits[length() - 1 - index] & Numbers.MACRODIGIT);
  }
}
