package refal.benchmarks.kernels;

import java.util.ArrayList;
import java.util.List;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Int;
import refal.runtime.Term;
import refal.runtime.Word;

/** The kernels of {@code rewrites.ref}, written by hand in Java over the same values. */
@SuppressWarnings("ReferenceEquality")
final class Rewrites {
  private static final Word VAR = Word.of("Var");
  private static final Word NONE = Word.of("None");
  private static final Word TWICE = Word.of("Twice");
  private static final Word JOB = Word.of("Job");
  private static final Char AMPERSAND = Char.of('&');
  private static final Expr ENTITY = Expr.chars("&amp;");

  private Rewrites() {}

  /** A sum of so many levels, with variables for leaves. */
  static Expr sum(int depth) {
    return depth == 0
        ? Expr.of(VAR, Word.of("X"))
        : Expr.of(Word.of("Add"), sum(depth - 1), sum(depth - 1));
  }

  /** An entry whose key differs from the others only three levels down. */
  static Term memo(int number) {
    Expr call = Expr.of(Word.of("Call"), Expr.of(VAR, Expr.of(Int.of(number))), NONE);
    return Expr.of(Expr.of(call, NONE), Int.of(number));
  }

  static Expr renaming(Expr terms) {
    ExprBuilder renamed = new ExprBuilder();
    for (Term term : terms) {
      Expr node = (Expr) term;
      if (node.at(0) == VAR) {
        renamed.add(node.at(1) == NONE ? Expr.of(VAR, Word.of("New")) : node);
      } else {
        renamed.add(renaming(node.slice(1, node.length())).prepend(node.at(0)));
      }
    }
    return renamed.build();
  }

  static Expr recalling(Expr table) {
    long sum = 0;
    for (Term wanted : table) {
      int at = 0;
      while (!((Expr) table.at(at)).at(0).equals(((Expr) wanted).at(0))) {
        at++;
      }
      sum += ((Int) ((Expr) table.at(at)).at(1)).value();
    }
    return Expr.of(Int.of(sum));
  }

  static Expr escaping(Expr text) {
    ExprBuilder escaped = new ExprBuilder();
    for (Term letter : text) {
      if (letter == AMPERSAND) {
        escaped.addAll(ENTITY);
      } else {
        escaped.add(letter);
      }
    }
    return escaped.build();
  }

  /** Only the form that the kernel's data has. */
  static Expr expanding(Expr items) {
    ExprBuilder expanded = new ExprBuilder();
    for (Term item : items) {
      if (item instanceof Expr form && form.at(0) == TWICE) {
        expanded.add(form.at(1)).add(form.at(1));
      } else {
        expanded.add(item);
      }
    }
    return expanded.build();
  }

  static Expr picking(Expr jobs) {
    for (Term job : jobs) {
      if (job instanceof Expr entry
          && entry.at(0) == JOB
          && entry.at(1) instanceof Int cost
          && cost.value() > 5000) {
        return Expr.of(cost);
      }
    }
    return Expr.of(Int.of(0));
  }

  static Expr demoting(Expr argument) {
    List<Expr> table = new ArrayList<>();
    argument.slice(1, argument.length()).forEach(entry -> table.add((Expr) entry));
    for (Term key : (Expr) argument.at(0)) {
      int at = 0;
      while (table.get(at).at(0) != key) {
        at++;
      }
      table.add(table.remove(at));
    }
    return Expr.of(table);
  }

  static Expr delaying(Expr items) {
    long[] line = new long[7];
    long sum = 0;
    for (Term item : items) {
      sum += line[line.length - 1];
      for (int i = line.length - 1; i > 0; i--) {
        line[i] = line[i - 1];
      }
      line[0] = ((Int) item).value();
    }
    return Expr.of(Int.of(sum));
  }
}
