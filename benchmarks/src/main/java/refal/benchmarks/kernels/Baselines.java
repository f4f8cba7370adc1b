package refal.benchmarks.kernels;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Int;
import refal.runtime.Term;
import refal.runtime.Word;

/** The kernels and two workloads, written by hand in Java over the same values. */
@SuppressWarnings("ReferenceEquality")
public final class Baselines {
  private static final Word PAIR = Word.of("Pair");
  private static final Word TRIPLE = Word.of("Triple");
  private static final Expr NEEDLE = Expr.chars("needle");
  private static final Int ZERO = Int.of(0);
  private static final Int ONE = Int.of(1);
  private static final Map<Term, Term> CODES = new HashMap<>();

  static {
    for (int i = 0; i < 32; i++) {
      CODES.put(Word.of("W" + i), Int.of(i));
    }
  }

  private Baselines() {}

  /** Runs the workload {@code calls} or {@code queens} at a size, as a peer for the comparison. */
  public static void main(String[] args) {
    Int size = Int.of(Long.parseLong(args[1]));
    System.out.println(args[0].equals("calls") ? fib(size) : place(size, ZERO, Expr.EMPTY));
  }

  static Expr closed(Expr terms) {
    Term last = ZERO;
    for (int i = 0; i < terms.length(); i++) {
      Expr term = (Expr) terms.at(i);
      boolean isPair = term.length() == 3 && term.at(0) == PAIR && term.at(1).isSymbol();
      boolean isTriple =
          term.length() == 4
              && term.at(0) == TRIPLE
              && term.at(1).isSymbol()
              && term.at(2) instanceof Expr inner
              && inner.length() == 1
              && inner.at(0).isSymbol();
      last = term.at(term.length() - 1);
      if (!((isPair || isTriple) && last.isSymbol())) {
        throw new IllegalArgumentException();
      }
    }
    return Expr.of(last);
  }

  static Expr openLeft(Expr text) {
    int at = 0;
    while (!hasNeedle(text, at)) {
      at++;
    }
    return text.slice(at + NEEDLE.length(), text.length());
  }

  static Expr openRight(Expr text) {
    int at = text.length() - NEEDLE.length();
    while (!hasNeedle(text, at)) {
      at--;
    }
    return text.slice(at + NEEDLE.length(), text.length());
  }

  private static boolean hasNeedle(Expr text, int at) {
    for (int i = 0; i < NEEDLE.length(); i++) {
      if (text.at(at + i) != NEEDLE.at(i)) {
        return false;
      }
    }
    return true;
  }

  static Expr repeated(Expr argument) {
    Expr key = (Expr) argument.at(0);
    for (int i = 1; ; i++) {
      Expr entry = (Expr) argument.at(i);
      boolean same = entry.length() == key.length() + 1;
      for (int k = 0; same && k < key.length(); k++) {
        same = entry.at(k + 1) == key.at(k);
      }
      if (same) {
        return Expr.of(entry.at(0));
      }
    }
  }

  static Expr dispatch(Expr words) {
    Term code = ZERO;
    for (int i = 0; i < words.length(); i++) {
      code = Objects.requireNonNull(CODES.get(words.at(i)));
    }
    return Expr.of(code);
  }

  static Expr backtracking(Expr argument) {
    Term sum = argument.at(0);
    for (int i = 1; ; i++) {
      for (int j = i + 1; j < argument.length(); j++) {
        if (add((Int) argument.at(i), (Int) argument.at(j)).equals(sum)) {
          return Expr.of(argument.at(i), argument.at(j));
        }
      }
    }
  }

  static Expr building(Expr terms) {
    ExprBuilder doubled = new ExprBuilder();
    for (int i = 0; i < terms.length(); i++) {
      doubled.add(terms.at(i)).add(terms.at(i));
    }
    Expr twice = doubled.build();
    ExprBuilder reversed = new ExprBuilder();
    for (int i = twice.length() - 1; i >= 0; i--) {
      reversed.add(twice.at(i));
    }
    return reversed.build();
  }

  static Expr calls(Expr argument) {
    return Expr.of(fib((Int) argument.at(0)));
  }

  static Expr tailCalls(Expr argument) {
    boolean even = true;
    for (Int n = (Int) argument.at(0); n != ZERO; n = Int.of(n.value() - 1)) {
      even = !even;
    }
    return Expr.of(Word.of(even ? "True" : "False"));
  }

  private static Int add(Int a, Int b) {
    return Int.of(Math.addExact(a.value(), b.value()));
  }

  private static Int fib(Int n) {
    return n == ZERO || n == ONE ? n : add(fib(Int.of(n.value() - 1)), fib(Int.of(n.value() - 2)));
  }

  private static Int place(Int size, Int placed, Expr rows) {
    if (placed.equals(size)) {
      return ONE;
    }
    Int found = ZERO;
    for (Int row = size; row != ZERO; row = Int.of(row.value() - 1)) {
      if (isSafe(row, rows)) {
        found = add(found, place(size, add(placed, ONE), rows.prepend(row)));
      }
    }
    return found;
  }

  private static boolean isSafe(Int row, Expr rows) {
    for (int i = 0; i < rows.length(); i++) {
      long distance = Math.abs(((Int) rows.at(i)).value() - row.value());
      if (distance == 0 || distance == i + 1) {
        return false;
      }
    }
    return true;
  }
}
