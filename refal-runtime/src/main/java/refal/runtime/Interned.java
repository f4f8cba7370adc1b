package refal.runtime;

/** A symbol that may be the only object with its value, and so may have a {@link Packed} code. */
abstract class Interned extends Term {
  /** Zero until the symbol gets a code, which it then keeps. */
  byte packedCode;

  Interned() {}

  final boolean isUnique() {
    return !(this instanceof Int number) || Int.isShared(number.value());
  }
}
