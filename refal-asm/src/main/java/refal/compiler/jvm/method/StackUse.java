package refal.compiler.jvm.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import refal.compiler.vm.Side;

/**
 * Finds the parameters that a loop takes from and adds to at the same end, or in the middle: see
 * {@code Stacks}. The loop may hand such a stack through several routines of its method.
 */
final class StackUse {
  /** A parameter of a routine, both by their indexes. What its searches carry counts after them. */
  record Parameter(int routine, int index) {
    // Written out, because a record's own methods are slow to bootstrap.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Parameter that && routine == that.routine && index == that.index;
    }

    @Override
    public int hashCode() {
      return routine * 31 + index;
    }
  }

  /** A jump that gives one parameter what it has made of another. */
  private record Flow(Parameter from, Parameter to, Set<Side> popped, Set<Side> pushed) {}

  private final List<Flow> flows = new ArrayList<>();
  private @Nullable Set<Parameter> stacks;

  /** Notes the value that a jump makes of a parameter, which is now in {@code range}. */
  void note(Parameter from, Parameter to, Cell.Range range, Cell value) {
    Flow flow = new Flow(from, to, EnumSet.noneOf(Side.class), EnumSet.noneOf(Side.class));
    List<Cell> parts = ConcatWriter.parts(value);
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Cell.Range rest && rest.slot() == range.slot()) {
        for (Side side : Side.values()) {
          if (!rest.end(side).isSame(range.end(side))) {
            flow.popped().add(side);
          }
          if (i != (side == Side.LEFT ? 0 : parts.size() - 1)) {
            flow.pushed().add(side);
          }
        }
      }
    }
    flows.add(flow);
  }

  /** To be asked once all is noted. */
  boolean isStack(Parameter parameter) {
    if (stacks == null) {
      stacks = findStacks();
    }
    return stacks.contains(parameter);
  }

  private Set<Parameter> findStacks() {
    Set<Parameter> found = new HashSet<>();
    Set<Parameter> seen = new HashSet<>();
    for (Flow flow : flows) {
      if (!flow.pushed().isEmpty() && !seen.contains(flow.from())) {
        Set<Parameter> cycle = reached(flow.from(), Flow::from, Flow::to);
        cycle.retainAll(reached(flow.from(), Flow::to, Flow::from));
        seen.addAll(cycle);
        if (popsWhereItPushes(cycle)) {
          found.addAll(cycle);
        }
      }
    }
    return found;
  }

  /** A method has few jumps, so sweeping them until nothing is added is cheap. */
  private Set<Parameter> reached(
      Parameter start, Function<Flow, Parameter> source, Function<Flow, Parameter> target) {
    Set<Parameter> reached = new HashSet<>(Set.of(start));
    int before;
    do {
      before = reached.size();
      for (Flow flow : flows) {
        if (reached.contains(source.apply(flow))) {
          reached.add(target.apply(flow));
        }
      }
    } while (reached.size() > before);
    return reached;
  }

  private boolean popsWhereItPushes(Set<Parameter> cycle) {
    Set<Side> popped = EnumSet.noneOf(Side.class);
    Set<Side> pushed = EnumSet.noneOf(Side.class);
    for (Flow flow : flows) {
      if (cycle.contains(flow.from()) && cycle.contains(flow.to())) {
        popped.addAll(flow.popped());
        pushed.addAll(flow.pushed());
      }
    }
    return !Collections.disjoint(popped, pushed);
  }

  /** The indexes of the parts that are ranges with their base in a slot. */
  static int[] indexesIn(List<Cell> parts, int slot) {
    return IntStream.range(0, parts.size())
        .filter(i -> parts.get(i) instanceof Cell.Range range && range.slot() == slot)
        .toArray();
  }

  /** How many of the ranges that some cells are made of have their base in a slot. */
  static int rangesIn(List<Cell> cells, int slot) {
    int count = 0;
    for (Cell cell : cells) {
      for (Cell part : ConcatWriter.parts(cell)) {
        if (part instanceof Cell.Enclosed brackets) {
          count += rangesIn(List.of(brackets.content()), slot);
        } else if (part instanceof Cell.Range range && range.slot() == slot) {
          count++;
        }
      }
    }
    return count;
  }
}
