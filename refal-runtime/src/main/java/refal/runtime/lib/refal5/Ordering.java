package refal.runtime.lib.refal5;

import java.util.Arrays;
import refal.runtime.Expr;
import refal.runtime.RefalFunction;
import refal.runtime.Term;

/** Compares and sorts terms by {@link TermOrder}. */
public final class Ordering {
  private Ordering() {}

  @RefalFunction(value = "SymbCompare s s = s", pure = true)
  public static Term symbCompare(Term left, Term right) {
    return new TermOrder("SymbCompare").relation(left, right);
  }

  @RefalFunction(value = "TermCompare t t = s", pure = true)
  public static Term termCompare(Term left, Term right) {
    return new TermOrder("TermCompare").relation(left, right);
  }

  @RefalFunction(value = "TermCompare-T t t = s t t", pure = true)
  public static Term[] termCompareKeeping(Term left, Term right) {
    return new Term[] {new TermOrder("TermCompare-T").relation(left, right), left, right};
  }

  @RefalFunction(value = "Sort e = e", pure = true)
  public static Expr sort(Expr terms) {
    Term[] sorted = new Term[terms.length()];
    for (int i = 0; i < sorted.length; i++) {
      sorted[i] = terms.left(i);
    }
    Arrays.sort(sorted, new TermOrder("Sort"));
    return Expr.of(sorted);
  }

  @RefalFunction(value = "Min t t = t", pure = true)
  public static Term minOfTwo(Term first, Term second) {
    return new TermOrder("Min").compare(first, second) < 0 ? first : second;
  }

  @RefalFunction(value = "Min t e = t", pure = true)
  public static Term min(Term first, Expr rest) {
    Term least = first;
    for (Term term : rest) {
      least = minOfTwo(least, term);
    }
    return least;
  }

  @RefalFunction(value = "Max t t = t", pure = true)
  public static Term maxOfTwo(Term first, Term second) {
    return new TermOrder("Max").compare(first, second) > 0 ? first : second;
  }

  @RefalFunction(value = "Max t e = t", pure = true)
  public static Term max(Term first, Expr rest) {
    Term greatest = first;
    for (Term term : rest) {
      greatest = maxOfTwo(greatest, term);
    }
    return greatest;
  }
}
