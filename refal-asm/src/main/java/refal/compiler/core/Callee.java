package refal.compiler.core;

/** What a call can name. */
public sealed interface Callee permits Definition, NativeFunction {
  Name name();

  /** The formats that every call may rely on. */
  Signature signature();
}
