package refal.benchmarks.kernels;

import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Int;
import refal.runtime.Term;
import refal.runtime.exec.Instance;
import refal.runtime.io.TextWriter;

/** The loops of {@code Plus.rf}, written by hand in Java over the same values. */
final class PlusKernels {
  private PlusKernels() {}

  static Expr iterating(Expr terms) {
    long sum = 0;
    for (Term term : terms) {
      sum += ((Int) term).value();
    }
    return Expr.of(Int.of(sum));
  }

  static Expr sifting(Expr terms) {
    ExprBuilder kept = new ExprBuilder();
    for (Term term : terms) {
      if (((Int) term).value() % 3 != 0) {
        kept.add(term);
      }
    }
    return kept.build();
  }

  static Expr listing(Expr terms) {
    TextWriter out = Instance.current().stdout();
    for (Term term : terms) {
      long number = ((Int) term).value();
      out.write("item " + number + " is " + (char) ('a' + number % 26) + "\n");
    }
    return Expr.EMPTY;
  }
}
