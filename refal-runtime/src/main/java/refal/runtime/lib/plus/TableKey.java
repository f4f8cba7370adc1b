package refal.runtime.lib.plus;

import org.jspecify.annotations.Nullable;
import refal.runtime.Compound;
import refal.runtime.Equality;
import refal.runtime.Expr;
import refal.runtime.Spread;
import refal.runtime.Term;

/**
 * A table's key that is more than a symbol. A key may be a long history or a tree of shared parts,
 * so only its start is hashed. {@code HashMap} tells those that start alike apart by their order.
 */
final class TableKey implements Comparable<TableKey> {
  private static final int HASHED_TERMS = 1024;

  private final Compound packed;

  private TableKey(Compound packed) {
    this.packed = packed;
  }

  /** What stands in the map for a key that {@link Spread} has packed. */
  static Object of(Term packed) {
    return packed instanceof Compound compound ? new TableKey(compound) : packed;
  }

  static Expr termsOf(Object key) {
    return Spread.unpack(key instanceof TableKey compound ? compound.packed : (Term) key);
  }

  @Override
  public int compareTo(TableKey other) {
    return Order.ofExpressions(termsOf(this), termsOf(other));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TableKey key && Equality.ofTerms(packed, key.packed);
  }

  @Override
  public int hashCode() {
    return Equality.hash(packed, HASHED_TERMS);
  }
}
