package refal.runtime;

import org.jspecify.annotations.Nullable;

/** The terms that are not symbols, so that one class check tells the two apart. */
@Internal
public abstract class Compound extends Term {
  Compound() {}

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Compound compound && Equality.ofTerms(this, compound);
  }

  @Override
  public final int hashCode() {
    return Equality.hash(this);
  }
}
