package refal.runtime.lib.refal5;

import refal.runtime.Char;
import refal.runtime.Int;
import refal.runtime.LazySpread;
import refal.runtime.Term;

/** A number of three macrodigits or a few more, kept as they are. */
final class Medium extends LazySpread {
  /** Beyond this, the JDK's arithmetic makes up for the cost of converting to it and back. */
  static final int MOST_DIGITS = 64;

  final boolean negative;

  /** See {@link Macrodigits}. */
  final int[] digits;

  Medium(boolean negative, int[] digits) {
    this.negative = negative;
    this.digits = digits;
  }

  Term times(Int macrodigit) {
    return Numbers.of(negative, Macrodigits.multiply(digits, macrodigit.value()));
  }

  @Override
  protected int length() {
    return (negative ? 1 : 0) + digits.length;
  }

  @Override
  protected Term firstTerm() {
    return negative ? Char.of('-') : Int.of(digits[0] & Numbers.MACRODIGIT);
  }

  @Override
  protected Term[] terms() {
    return Macrodigits.toTerms(negative, digits);
  }
}
