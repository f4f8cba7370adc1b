package refal.runtime;

import org.jspecify.annotations.Nullable;

/** The terms that are not symbols. */
@Internal
public abstract class Compound extends Term {
  Compound(Term @Nullable [] array, int lo, int size) {
    super(array, lo, size);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Compound compound && Equality.ofTerms(this, compound);
  }

  @Override
  public final int hashCode() {
    return Equality.hash(this, Long.MAX_VALUE);
  }
}
