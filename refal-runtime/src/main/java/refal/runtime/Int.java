package refal.runtime;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An integer that fits a {@code long}. A larger one is a {@link BigInt}. */
public sealed class Int extends Term {
  private static final int SHARED_MIN = -128;
  private static final int SHARED_LIMIT = 1024;
  private static final Int[] SHARED = new Int[SHARED_LIMIT - SHARED_MIN];

  static {
    for (int i = 0; i < SHARED.length; i++) {
      SHARED[i] = create(i + SHARED_MIN);
    }
  }

  private Int(long value, int kind) {
    super(null, (int) value, kind);
  }

  /** Any number but a {@link Kinds#DIGIT}, which is its own key. */
  private static final class Wide extends Int {
    final long value;

    Wide(long value) {
      super(value, Kinds.OTHER);
      this.value = value;
    }
  }

  private static Int create(long value) {
    return value >>> Integer.SIZE == 0 ? new Int(value, Kinds.DIGIT) : new Wide(value);
  }

  public static Int of(long value) {
    return value >= SHARED_MIN && value < SHARED_LIMIT
        ? SHARED[(int) value - SHARED_MIN]
        : create(value);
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

  public final long value() {
    return size == Kinds.DIGIT ? lo & 0xFFFF_FFFFL : ((Wide) this).value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Int number && number.value() == value();
  }

  @Override
  public int hashCode() {
    // The halves may be two fields of a key, which an exclusive or would confuse.
    return lo + (int) (value() >>> Integer.SIZE) * Equality.MIXING;
  }

  @Override
  public String toString() {
    return Long.toString(value());
  }
}
