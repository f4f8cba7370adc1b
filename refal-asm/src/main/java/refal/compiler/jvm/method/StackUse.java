package refal.compiler.jvm.method;

import java.util.BitSet;
import java.util.List;
import refal.compiler.vm.Side;

/** Finds the parameters that a loop takes from and adds to at the same end: see {@code Stacks}. */
final class StackUse {
  // Each has a bit for each end of each parameter.
  private final BitSet popped = new BitSet();
  private final BitSet pushed = new BitSet();

  /** Notes the value that a round of the loop gives to one of its parameters. */
  void note(int index, Cell.Range parameter, Cell value) {
    List<Cell> parts = ConcatWriter.parts(value);
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Cell.Range rest && rest.slot() == parameter.slot()) {
        for (Side side : Side.values()) {
          if (!rest.end(side).isSame(parameter.end(side))) {
            popped.set(bit(index, side));
          }
          if (i != (side == Side.LEFT ? 0 : parts.size() - 1)) {
            pushed.set(bit(index, side));
          }
        }
      }
    }
  }

  boolean isStack(int index) {
    int left = bit(index, Side.LEFT);
    int right = bit(index, Side.RIGHT);
    return (popped.get(left) && pushed.get(left)) || (popped.get(right) && pushed.get(right));
  }

  private static int bit(int index, Side side) {
    return 2 * index + (side == Side.LEFT ? 0 : 1);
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
