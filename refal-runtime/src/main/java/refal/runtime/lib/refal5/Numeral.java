package refal.runtime.lib.refal5;

import org.jspecify.annotations.Nullable;
import refal.runtime.Char;
import refal.runtime.LazySpread;
import refal.runtime.Term;

/** A number that takes several terms. Its sign comes off and goes on without spelling the rest. */
@SuppressWarnings("ReferenceEquality")
abstract class Numeral extends LazySpread {
  static final Char MINUS = Char.of('-');

  /** Takes any number of the same sign, to keep in {@link #lo}. */
  Numeral(int lo) {
    super(lo);
  }

  final boolean isNegative() {
    return lo < 0;
  }

  abstract Term negated();

  @Override
  protected final @Nullable Term rest() {
    return isNegative() ? negated() : null;
  }

  @Override
  protected final @Nullable LazySpread after(Term first) {
    return first == MINUS && !isNegative() ? (Numeral) negated() : null;
  }

  @Override
  protected final boolean hasTermsOf(LazySpread other) {
    return Operation.COMPARE.ofBracketed(this, other) == Char.of('0');
  }
}
