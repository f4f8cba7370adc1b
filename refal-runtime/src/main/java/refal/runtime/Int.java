package refal.runtime;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer that fits a {@code long}. A larger one is a {@link BigInt}. */
public final class Int extends Interned {
  private static final int SHARED_MIN = -128;
  private static final int SHARED_LIMIT = 1024;
  private static final Int[] SHARED = new Int[SHARED_LIMIT - SHARED_MIN];

  static {
    for (int i = 0; i < SHARED.length; i++) {
      SHARED[i] = new Int(i + SHARED_MIN);
    }
  }

  private final long value;

  private Int(long value) {
    this.value = value;
  }

  public static Int of(long value) {
    return isShared(value) ? SHARED[(int) value - SHARED_MIN] : new Int(value);
  }

  /** The number as an {@code Int} if it fits, and as a {@link BigInt} otherwise. */
  public static Term of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? of(value.longValue()) : new BigInt(value);
  }

  /** Whether there is only one object for this number, so that identity decides equality. */
  @Internal
  public static boolean isShared(long value) {
    return value >= SHARED_MIN && value < SHARED_LIMIT;
  }

  public long value() {
    return value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Int number && number.value == value;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }

  @Override
  public String toString() {
    return Long.toString(value);
  }
}
