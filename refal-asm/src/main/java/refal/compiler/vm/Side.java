package refal.compiler.vm;

/** An end of an expression. */
public enum Side {
  LEFT,
  RIGHT
}
