package refal.runtime.link;

import refal.runtime.Expr;
import refal.runtime.Ranges;
import refal.runtime.RefalFunction;
import refal.runtime.Term;

/**
 * Reads the brackets in which a part of a split function gets its variables, a term each. There is
 * a function for each format, so that its caller need test nothing.
 */
public final class Environment {
  private Environment() {}

  @RefalFunction(value = "TermAt s t = t", pure = true)
  public static Term termAt(Term index, Term environment) {
    return Ranges.at(environment, index.lo);
  }

  @RefalFunction(value = "SymbolAt s t = s", pure = true)
  public static Term symbolAt(Term index, Term environment) {
    return termAt(index, environment);
  }

  @RefalFunction(value = "BracketsAt s t = (e)", pure = true)
  public static Expr bracketsAt(Term index, Term environment) {
    return (Expr) termAt(index, environment);
  }
}
