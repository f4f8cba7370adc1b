package refal.compiler.jvm.method;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import refal.compiler.vm.Label;
import refal.compiler.vm.Routine;

/** What a dry run over a routine found worth keeping out of the heap. */
final class RoutinePlan {
  /** The parameters of its loop that are kept as unboxed numbers. */
  final BitSet numbers = new BitSet();

  /** The arithmetic commands, by index, that take or give an unboxed number. */
  final BitSet unboxed = new BitSet();

  /** For each place where paths meet, the results that are kept as ranges or unboxed numbers. */
  private final Map<Label, BitSet> unbuilt = new HashMap<>();

  /** That of the whole method. */
  final StackUse stacks;

  RoutinePlan(StackUse stacks) {
    this.stacks = stacks;
  }

  /** This plan for a dry run, in which all arithmetic is unboxed, to see who would use that. */
  RoutinePlan exploring(Routine routine) {
    RoutinePlan plan = new RoutinePlan(new StackUse());
    plan.numbers.or(numbers);
    plan.unbuilt.putAll(unbuilt);
    plan.unboxed.set(0, routine.commands().size());
    return plan;
  }

  boolean isUnbuilt(Label join, int result) {
    BitSet results = unbuilt.get(join);
    return results != null && results.get(result);
  }

  void leaveUnbuilt(Label join, int result) {
    unbuilt.computeIfAbsent(join, unused -> new BitSet()).set(result);
  }

  /** Notes that a cell is wanted as a number, and tells whether it is an unboxed one. */
  boolean wantsNumber(Cell cell) {
    if (cell instanceof Cell.Unboxed number && number.origin() >= 0) {
      unboxed.set(number.origin());
    }
    return cell instanceof Cell.Unboxed;
  }
}
