package refal.benchmarks.kernels;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Int;
import refal.runtime.Term;
import refal.runtime.Word;
import refal.runtime.exec.Instance;
import refal.runtime.lib.common.Lines;

/** The kernels of {@code gains.ref}, written by hand in Java over the same values. */
@SuppressWarnings("ReferenceEquality")
final class Gains {
  private static final Word ADD = Word.of("Add");
  private static final Word PUSH = Word.of("Push");
  private static final Word POP = Word.of("Pop");
  private static final Word END = Word.of("End");
  private static final Word ENGINE = Word.of("Engine");
  private static final Word ZERO = Word.of("Zero");
  private static final Expr KEY = Expr.chars("last");
  private static final Expr BEFORE_ITEM = Expr.chars("item ");
  private static final Expr AFTER_ITEM = Expr.chars("is done");

  private Gains() {}

  static Expr driving(Expr terms) {
    long last = 0;
    for (Term term : terms) {
      last = valueOf(term) % 2 == 1 ? valueOf(term) / 2 : last;
    }
    return Expr.of(Int.of(last));
  }

  static Expr specialising(Expr terms) {
    long best = 0;
    for (int i = 1; i < terms.length(); i++) {
      best = Math.max(best, valueOf(terms.at(i)));
    }
    long limit = valueOf(terms.at(0));
    for (int i = 1; i < terms.length(); i++) {
      best = valueOf(terms.at(i)) < limit ? valueOf(terms.at(i)) : best;
    }
    return Expr.of(Int.of(best));
  }

  static Expr passing(Expr terms) {
    return Expr.of(Int.of(depth(terms)));
  }

  private static long depth(Expr terms) {
    return terms.length() < 2 ? 0 : 1 + depth(terms.slice(1, terms.length() - 1));
  }

  static Expr formats(Expr terms) {
    Term older = Int.of(0);
    Term old = older;
    for (Term term : terms) {
      older = old;
      old = term.isSymbol() ? term : old;
    }
    return Expr.of(older);
  }

  static Expr brackets(Expr terms) {
    Term tree = Word.of("Leaf");
    for (Term term : terms) {
      tree = Expr.wrap(new Term[] {ADD, tree, term});
    }
    return Expr.of(tree);
  }

  static Expr deep(Expr terms) {
    Term list = Word.of("Nil");
    for (int i = terms.length() - 1; i >= 0; i--) {
      list = Expr.of(terms.at(i), list);
    }
    return Expr.of(list);
  }

  static Expr numbers(Expr argument) {
    BigInteger modulus = longValueOf((Expr) argument.at(1));
    BigInteger value = BigInteger.valueOf(3);
    for (long round = valueOf(argument.at(0)); round > 0; round--) {
      value = value.multiply(value).mod(modulus);
    }
    return Expr.of(macrodigits(value));
  }

  static Expr tagging(Expr argument) {
    BigInteger step = longValueOf((Expr) argument.at(1));
    BigInteger sum = BigInteger.ZERO;
    for (long round = valueOf(argument.at(0)); round > 0; round--) {
      sum = sum.add(step);
    }
    return Expr.of(macrodigits(sum));
  }

  private static BigInteger longValueOf(Expr macrodigits) {
    BigInteger value = BigInteger.ZERO;
    for (Term digit : macrodigits) {
      value = value.shiftLeft(Integer.SIZE).add(BigInteger.valueOf(valueOf(digit)));
    }
    return value;
  }

  private static Expr macrodigits(BigInteger value) {
    Expr digits = Expr.EMPTY;
    for (; value.signum() > 0; value = value.shiftRight(Integer.SIZE)) {
      digits = digits.prepend(Int.of(Integer.toUnsignedLong(value.intValue())));
    }
    return digits;
  }

  static Expr printing(Expr terms) {
    for (Term term : terms) {
      Lines.writeLine(Instance.current().stdout(), BEFORE_ITEM.append(term).concat(AFTER_ITEM));
    }
    return Expr.EMPTY;
  }

  static Expr burying(Expr terms) {
    Map<Expr, Deque<Term>> store = new HashMap<>();
    stackOf(store).push(Int.of(0));
    for (Term term : terms) {
      stackOf(store).pop();
      stackOf(store).push(term);
    }
    return Expr.of(stackOf(store).pop());
  }

  static Expr numbering(Expr terms) {
    Map<Expr, Deque<Term>> store = new HashMap<>();
    stackOf(store).push(Int.of(0));
    for (int i = 0; i < terms.length(); i++) {
      stackOf(store).push(Int.of(valueOf(stackOf(store).pop()) + 1));
    }
    return Expr.of(stackOf(store).pop());
  }

  private static Deque<Term> stackOf(Map<Expr, Deque<Term>> store) {
    return store.computeIfAbsent(KEY, unused -> new ArrayDeque<>());
  }

  static Expr thirds(Expr terms) {
    int third = terms.length() / 3;
    for (int i = third; i < terms.length(); i++) {
      if (!terms.at(i).equals(terms.at(i - third))) {
        throw new IllegalArgumentException();
      }
    }
    return terms.slice(0, third);
  }

  static Expr text(Expr text) {
    ExprBuilder swapped = new ExprBuilder();
    for (Term term : text) {
      swapped.add(term == Char.of('n') ? Char.of('m') : term);
    }
    return swapped.build();
  }

  static Expr stack(Expr terms) {
    Deque<Term> stack = new ArrayDeque<>();
    Term last = terms;
    for (stack.push(terms); !stack.isEmpty(); ) {
      last = stack.pop();
      for (int i = last instanceof Expr inner ? inner.length() - 1 : -1; i >= 0; i--) {
        stack.push(((Expr) last).at(i));
      }
    }
    return Expr.of(last);
  }

  static Expr stepping(Expr terms) {
    Term a = Int.of(0);
    Term b = Int.of(1);
    Term c = Int.of(2);
    for (Term term : terms) {
      long step = valueOf(term);
      Term first = step <= 1 ? b : step == 2 ? c : step == 3 ? a : term;
      Term second = step == 0 || step == 3 ? c : step == 2 ? b : a;
      c = step == 0 || step == 2 ? a : step == 1 ? c : b;
      a = first;
      b = second;
    }
    return Expr.of(Expr.of(a, b, c));
  }

  static Expr counting(Expr levels) {
    return Expr.of(Int.of(moves(valueOf(levels.at(0)), 1, 2, 3)));
  }

  private static long moves(long levels, long from, long to, long spare) {
    return levels == 0
        ? 0
        : (moves(levels - 1, from, spare, to) + to + moves(levels - 1, spare, to, from)) % 300;
  }

  static Expr lookup(Expr argument) {
    Expr key = Expr.of(Char.of('k'), argument.at(0));
    for (int i = 1; i < argument.length(); i++) {
      Expr entry = (Expr) argument.at(i);
      if (entry.at(0).equals(key)) {
        return entry.slice(1, entry.length());
      }
    }
    throw new IllegalArgumentException("no such key");
  }

  static Expr tallying(Expr argument) {
    List<Expr> table = new ArrayList<>();
    argument.slice(1, argument.length()).forEach(entry -> table.add((Expr) entry));
    for (Term key : (Expr) argument.at(0)) {
      int at = 0;
      while (!table.get(at).at(0).equals(key)) {
        at++;
      }
      table.set(at, Expr.of(key, Int.of(valueOf(table.get(at).at(1)) + 1)));
    }
    return Expr.of(table);
  }

  static Expr neighbours(Expr commands) {
    int at = 0;
    while (((Expr) commands.at(at)).at(0) != PUSH || ((Expr) commands.at(at + 1)).at(0) != POP) {
      at++;
    }
    return ((Expr) commands.at(at)).slice(1, 2);
  }

  static Expr keeping(Expr terms) {
    ExprBuilder kept = new ExprBuilder();
    for (Term term : terms) {
      kept.add(term == Int.of(0) ? ZERO : term);
    }
    return kept.build();
  }

  static Expr unrolling(Expr terms) {
    Term last = terms;
    for (Term term : terms) {
      last = term.isSymbol() ? term : last;
    }
    return Expr.of(last);
  }

  static Expr repeats(Expr entries) {
    for (int i = 0; i < entries.length(); i++) {
      for (int j = i + 1; j < entries.length(); j++) {
        if (entries.at(i).equals(entries.at(j))) {
          return entries.slice(i, i + 1);
        }
      }
    }
    throw new IllegalArgumentException("no entry is repeated");
  }

  static Expr composing(Expr numbers) {
    ExprBuilder text = new ExprBuilder();
    for (Term number : numbers) {
      text.addChars("The next number of this list is ").addChars(number.toString());
      text.addChars(", and it has a line to itself").add(END);
    }
    return text.build();
  }

  static Expr updating(Expr argument) {
    List<Term> table = new ArrayList<>();
    argument.slice(1, argument.length()).forEach(table::add);
    for (Term key : (Expr) argument.at(0)) {
      table.remove(key);
      table.add(key);
    }
    return Expr.of(table);
  }

  static Expr transitions(Expr argument) {
    Expr rules = (Expr) argument.at(0);
    Term state = Int.of(0);
    for (Term symbol : argument.slice(1, argument.length())) {
      int at = 0;
      while (((Expr) rules.at(at)).at(0) != state || ((Expr) rules.at(at)).at(1) != symbol) {
        at++;
      }
      state = ((Expr) rules.at(at)).at(2);
    }
    return Expr.of(state);
  }

  static Expr signs(Expr numbers) {
    long least = 1000;
    for (Term number : numbers) {
      least = Math.min(least, valueOf(number));
    }
    return Expr.of(Int.of(least));
  }

  static Expr nesting(Expr terms) {
    Expr chain = Expr.of(terms.at(terms.length() - 1));
    for (int i = terms.length() - 2; i >= 0; i--) {
      chain = Expr.of(terms.at(i), chain);
    }
    return Expr.of(chain);
  }

  static Expr pairs(Expr numbers) {
    Deque<Term> pending = new ArrayDeque<>();
    numbers.forEach(pending::push);
    long sum = 0;
    while (!pending.isEmpty()) {
      sum += valueOf(pending.pop());
    }
    return Expr.of(Int.of(numbers.length()), Int.of(sum));
  }

  static Expr shunting(Expr argument) {
    List<Term> yard = new ArrayList<>();
    ((Expr) argument.at(1)).forEach(yard::add);
    int gap = yard.size();
    yard.add(ENGINE);
    for (long steps = valueOf(argument.at(0)); steps > 0; steps--) {
      switch ((int) (steps % 4)) {
        case 0 -> gap--;
        case 1 -> gap++;
        case 2 -> Collections.swap(yard, gap - 1, gap);
        default -> Collections.swap(yard, gap - 2, gap - 1);
      }
    }
    return Expr.of(Expr.of(yard.subList(0, gap)));
  }

  static Expr rolling(Expr argument) {
    List<Term> stack = new ArrayList<>();
    ((Expr) argument.at(1)).forEach(stack::add);
    int top = stack.size() - 1;
    for (long steps = valueOf(argument.at(0)); steps > 0; steps--) {
      switch ((int) (steps % 3)) {
        case 0 -> Collections.swap(stack, top - 1, top);
        case 1 -> stack.add(stack.remove(top - 2));
        default -> Collections.swap(stack, top - 2, top);
      }
    }
    return Expr.of(Expr.of(stack));
  }

  static Expr sliding(Expr terms) {
    Deque<Term> window = new ArrayDeque<>();
    for (int i = 2; i <= 9; i++) {
      window.add(Int.of(i % 9));
    }
    Term last = Int.of(0);
    for (Term term : terms) {
      last = window.remove();
      window.add(term);
    }
    return Expr.of(last);
  }

  static Expr margins(Expr numbers) {
    long count = 0;
    for (Term number : numbers) {
      count += valueOf(number) >= 1 ? 1 : 0;
    }
    return Expr.of(Int.of(count));
  }

  static Expr piping(Expr numbers) {
    long last = 0;
    for (Term number : numbers) {
      last = (valueOf(number) + last) % 100 / 2;
    }
    return Expr.of(Int.of(last));
  }

  static Expr negatives(Expr numbers) {
    List<Expr> seen = new ArrayList<>();
    for (Term number : numbers) {
      long value = valueOf(number) - 1000;
      Expr key = Expr.of(Char.of('-'), Int.of(-value));
      if (!seen.contains(key)) {
        seen.add(key);
      }
    }
    return Expr.of(seen.get(seen.size() - 1));
  }

  static Expr settling(Expr old) {
    Expr next = old.slice(0, old.length() - 1).append(ZERO);
    for (int i = 0; i < old.length(); i++) {
      if (!old.at(i).equals(next.at(i))) {
        return Expr.of(Word.of("Changed"));
      }
    }
    return Expr.of(Word.of("Settled"));
  }

  private static long valueOf(Term number) {
    return ((Int) number).value();
  }
}
