package refal.runtime.link;

import refal.runtime.Expr;
import refal.runtime.RefalFunction;
import refal.runtime.Term;

/**
 * Reads the expression in which a part of a split function gets its variables, a term each. There
 * is a function for each format, so that its caller need test nothing.
 */
public final class Environment {
  private Environment() {}

  @RefalFunction(value = "TermAt s e = t", pure = true)
  public static Term termAt(Term index, Expr environment) {
    return environment.left(index.lo);
  }

  @RefalFunction(value = "SymbolAt s e = s", pure = true)
  public static Term symbolAt(Term index, Expr environment) {
    return termAt(index, environment);
  }

  @RefalFunction(value = "BracketsAt s e = (e)", pure = true)
  public static Expr bracketsAt(Term index, Expr environment) {
    return (Expr) termAt(index, environment);
  }
}
