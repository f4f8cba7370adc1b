package refal.runtime;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Any Java object as a symbol. Two such symbols are equal if they carry the very same object. */
public final class Foreign extends Reference {
  private final Object value;

  private Foreign(Object value) {
    this.value = value;
  }

  public static Foreign of(Object value) {
    return new Foreign(Objects.requireNonNull(value));
  }

  public Object value() {
    return value;
  }

  /** The name of the object's class. */
  @Override
  public String name() {
    return value.getClass().getName();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Foreign foreign && foreign.value == value;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(value);
  }
}
