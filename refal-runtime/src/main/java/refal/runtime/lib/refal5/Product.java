package refal.runtime.lib.refal5;

import org.jspecify.annotations.Nullable;
import refal.runtime.Term;

/**
 * A long number times short factors, which are gathered until the value is needed. A loop that
 * multiplies a long number again and again then does not copy it each time. The fields that change
 * are caches and hints, so threads may race on them.
 */
final class Product extends Numeral {
  /** Gathering pays for a number of so many macrodigits. */
  static final int GATHERED = 64;

  /** A factor may grow to this share of its base, and then gathers factors of its own. */
  private static final int FACTOR_SHARE = 4;

  private final LongNumber base;
  private final Term factor;
  private @Nullable LongNumber value;

  /** Whether another number has taken over the factor. A second would repeat the work. */
  private boolean extended;

  /** The factor is not zero. */
  Product(LongNumber base, Term factor) {
    super(base.isNegative() == Numbers.isNegative(factor) ? 1 : -1);
    Products.checkSize(base, factor);
    this.base = base;
    this.factor = factor;
  }

  LongNumber value() {
    LongNumber known = value;
    if (known == null) {
      known = (LongNumber) Products.atOnce(base, Numbers.settled(factor));
      value = known;
    }
    return known;
  }

  /** The length of the value, or a few bits more. */
  long bits() {
    return Products.bits(base) + Products.bits(factor);
  }

  /** The product with a short number that is not zero. */
  Product times(Term multiplier) {
    long most = Math.max(GATHERED, base.count() / FACTOR_SHARE);
    if (value != null || extended || Products.bits(factor) > most * Integer.SIZE) {
      return new Product(value(), multiplier);
    }
    extended = true;
    return new Product(base, Products.of(factor, multiplier));
  }

  @Override
  Term negated() {
    return value().negated();
  }

  @Override
  protected int length() {
    return value().length();
  }

  @Override
  protected Term termAt(int index) {
    return value().termAt(index);
  }
}
