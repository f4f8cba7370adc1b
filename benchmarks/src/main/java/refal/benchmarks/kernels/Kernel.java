package refal.benchmarks.kernels;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Int;
import refal.runtime.Term;
import refal.runtime.Word;

/**
 * A piece of the matching core, with the guard's limits for it: its time as a multiple of that of
 * the hand-written baseline, and the bytes that one operation allocates.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum Kernel {
  CLOSED("kernels.Closed", Baselines::closed, terms(1000, Kernel::record), 2, 128),
  OPEN_LEFT("kernels.OpenLeft", Baselines::openLeft, haystack(3990), 0.9, 160),
  OPEN_RIGHT("Plus.OpenRight", Baselines::openRight, haystack(10), 1.7, 128),
  REPEATED("kernels.Repeated", Baselines::repeated, table(400), 0.9, 128),
  DISPATCH(
      "kernels.Dispatch",
      Baselines::dispatch,
      terms(1000, i -> Word.of("W" + i * 7 % 32)),
      1.3,
      128),
  BACKTRACKING(
      "kernels.Backtracking",
      Baselines::backtracking,
      terms(100, Int::of).prepend(Int.of(197)),
      2,
      128),
  BUILDING("kernels.Building", Baselines::building, terms(1000, Int::of), 2.2, 32_000),
  CALLS("kernels.Calls", Baselines::calls, Expr.of(Int.of(16)), 2, 128),
  TAIL_CALLS("kernels.TailCalls", Baselines::tailCalls, Expr.of(Int.of(1000)), 0.5, 128),
  DRIVING("gains.Driving", Gains::driving, terms(1000, Int::of), 3.5, 128),
  SPECIALISING(
      "gains.Specialising", Gains::specialising, terms(1000, Int::of).prepend(Int.of(500)), 2, 128),
  PASSING("gains.Passing", Gains::passing, terms(1000, Int::of), 5, 128),
  FORMATS("gains.Formats", Gains::formats, terms(1000, Int::of), 6, 128),
  BRACKETS("gains.Brackets", Gains::brackets, terms(1000, Int::of), 2, 57_000),
  DEEP("gains.Deep", Gains::deep, terms(100_000, i -> Int.of(i % 1000)), 3.5, 4_200_000),
  NUMBERS(
      "gains.Numbers",
      Gains::numbers,
      Expr.of(Int.of(100), terms(3, i -> Int.of(4_000_000_001L + 2L * i))),
      2.2,
      32_000),
  PRINTING("gains.Printing", Gains::printing, terms(1000, Int::of), 0.9, 128),
  BURYING("gains.Burying", Gains::burying, terms(1000, Int::of), 2, 50_000),
  THIRDS("gains.Thirds", Gains::thirds, terms(900, i -> Int.of(i % 300)), 0.6, 128),
  TEXT("gains.Text", Gains::text, Expr.chars("hay and nettles ".repeat(4000)), 2.2, 90_000),
  STACK("gains.Stack", Gains::stack, Expr.of(tree(9)), 2, 512),
  STEPPING("gains.Stepping", Gains::stepping, terms(1000, i -> Int.of(i % 7)), 4, 192),
  COUNTING("gains.Counting", Gains::counting, Expr.of(Int.of(10)), 6, 128),
  LOOKUP(
      "gains.Lookup",
      Gains::lookup,
      terms(200, i -> Expr.of(Expr.of(Char.of('k'), Int.of(i)), Int.of(i))).prepend(Int.of(199)),
      1,
      256),
  TALLYING(
      "gains.Tallying",
      Gains::tallying,
      terms(1000, i -> Expr.of(Word.of("K" + i), Int.of(0)))
          .prepend(terms(1000, i -> Word.of("K" + i * 37 % 1000))),
      0.5,
      100_000),
  NEIGHBOURS(
      "gains.Neighbours",
      Gains::neighbours,
      terms(1000, i -> i < 999 ? Expr.of(Word.of("Push"), Int.of(i)) : Expr.of(Word.of("Pop"))),
      1.2,
      128),
  KEEPING("gains.Keeping", Gains::keeping, terms(50_000, Int::of), 2.2, 4096),
  UNROLLING("gains.Unrolling", Gains::unrolling, terms(1000, Int::of), 5, 128),
  REPEATS(
      "gains.Repeats",
      Gains::repeats,
      terms(500, i -> Expr.chars(Math.min(i, 498) + " is a key")),
      0.5,
      256),
  COMPOSING("gains.Composing", Gains::composing, terms(500, Int::of), 1.2, 60_000),
  UPDATING(
      "gains.Updating",
      Gains::updating,
      terms(60, Int::of).prepend(terms(1000, i -> Int.of(i * i % 59))),
      1.6,
      512),
  TRANSITIONS(
      "gains.Transitions",
      Gains::transitions,
      terms(1000, i -> Int.of(i % 20))
          .prepend(terms(600, i -> Expr.of(Int.of(i / 20), Int.of(i % 20), Int.of(i * 7 % 30)))),
      0.3,
      128),
  SIGNS("gains.Signs", Gains::signs, terms(1000, i -> Int.of(999 - i / 2 * 2)), 16, 128),
  NESTING("gains.Nesting", Gains::nesting, terms(1000, Int::of), 3, 49_000),
  PAIRS("gains.Pairs", Gains::pairs, terms(100_000, i -> Int.of(i % 1000)), 3.5, 2_000_000),
  TAGGING(
      "gains.Tagging",
      Gains::tagging,
      Expr.of(Int.of(200), terms(12, i -> Int.of(4_000_000_001L + i))),
      8,
      110_000),
  NUMBERING("gains.Numbering", Gains::numbering, terms(1000, Int::of), 1.8, 128),
  SHUNTING("gains.Shunting", Gains::shunting, Expr.of(Int.of(1000), terms(20, Int::of)), 8, 512),
  ROLLING("gains.Rolling", Gains::rolling, Expr.of(Int.of(1000), terms(20, Int::of)), 2.2, 512),
  SLIDING("gains.Sliding", Gains::sliding, terms(1000, Int::of), 4.5, 12_000),
  MARGINS("gains.Margins", Gains::margins, terms(1000, Int::of), 8, 128),
  PIPING("gains.Piping", Gains::piping, terms(1000, Int::of), 2, 128),
  NEGATIVES("gains.Negatives", Gains::negatives, terms(1000, Int::of), 0.5, 120_000),
  SETTLING("gains.Settling", Gains::settling, terms(50_000, Int::of), 0.1, 1024),
  RENAMING("rewrites.Renaming", Rewrites::renaming, Expr.of(Rewrites.sum(9)), 1.4, 40_000),
  RECALLING("rewrites.Recalling", Rewrites::recalling, terms(300, Rewrites::memo), 0.3, 128),
  ESCAPING(
      "rewrites.Escaping",
      Rewrites::escaping,
      Expr.chars("this & that, then the other".repeat(40)),
      0.6,
      4600),
  EXPANDING(
      "rewrites.Expanding",
      Rewrites::expanding,
      terms(1000, i -> i % 50 == 0 ? Expr.of(Word.of("Twice"), Int.of(i)) : Int.of(i + 300)),
      3.2,
      10_000),
  DELAYING("rewrites.Delaying", Rewrites::delaying, terms(1000, Int::of), 2.2, 128),
  PICKING(
      "rewrites.Picking",
      Rewrites::picking,
      terms(3000, i -> Expr.of(Word.of("Job"), Int.of(2L * i))),
      2,
      128),
  DEMOTING(
      "rewrites.Demoting",
      Rewrites::demoting,
      terms(1000, i -> Expr.of(Word.of("K" + i), Int.of(i)))
          .prepend(terms(5000, i -> Word.of("K" + i * i % 997))),
      0.7,
      3_600_000),
  SIFTING("Plus.Sifting", PlusKernels::sifting, terms(1000, Int::of), 2, 12_000),
  LISTING("Plus.Listing", PlusKernels::listing, terms(1000, Int::of), 2, 128),
  ITERATING("Plus.Iterating", PlusKernels::iterating, terms(1000, Int::of), 5, 128);

  final String function;
  final UnaryOperator<Expr> baseline;
  final Expr argument;
  final double timeLimit;
  final int byteLimit;

  Kernel(
      String function,
      UnaryOperator<Expr> baseline,
      Expr argument,
      double timeLimit,
      int byteLimit) {
    this.function = function;
    this.baseline = baseline;
    this.argument = argument;
    this.timeLimit = timeLimit;
    this.byteLimit = byteLimit;
  }

  private static Expr terms(int count, IntFunction<Term> term) {
    ExprBuilder terms = new ExprBuilder();
    for (int i = 0; i < count; i++) {
      terms.add(term.apply(i));
    }
    return terms.build();
  }

  private static Term record(int i) {
    return i % 3 == 0
        ? Expr.of(Word.of("Triple"), Int.of(i), Expr.of(Char.of('x')), Int.of(i + 1))
        : Expr.of(Word.of("Pair"), Char.of('y'), Int.of(i));
  }

  private static Term tree(int depth) {
    return depth == 0 ? Word.of("Leaf") : Expr.of(tree(depth - 1), Int.of(depth), tree(depth - 1));
  }

  /** Four thousand characters, with the needle after so many of them. */
  private static Expr haystack(int before) {
    String hay = "hay and nettles ".repeat(250);
    return Expr.chars(hay.substring(0, before) + "needle" + hay.substring(before));
  }

  /** A key, and then a table that has it last. */
  private static Expr table(int entries) {
    return terms(entries, i -> Expr.chars("key" + i).prepend(Int.of(i)))
        .prepend(Expr.chars("key" + (entries - 1)));
  }
}
