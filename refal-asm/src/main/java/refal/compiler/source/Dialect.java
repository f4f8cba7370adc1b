package refal.compiler.source;

/** The languages that a source can be in. */
public enum Dialect {
  PLUS,
  REFAL5,
  SIMPLE
}
