package refal.compiler.core;

import java.util.List;

/** The formats of a function. Their variables are its parameters and results, in order. */
public record Signature(List<Item> input, List<Item> output, boolean mayFail) {
  /** {@code e = e}. */
  public static Signature general(boolean mayFail) {
    return new Signature(anyExpression(), anyExpression(), mayFail);
  }

  /** The format {@code e}. */
  public static List<Item> anyExpression() {
    return List.of(Variable.anonymous(Variable.Type.E));
  }
}
