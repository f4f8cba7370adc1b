package refal.compiler.jvm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Variable;

/**
 * The parameters of a routine, and its calls of itself in tail position, which are jumps. An
 * expression that changes from one round to the next is kept as a store and two positions, so that
 * walking along it, or adding to it, allocates nothing.
 */
final class Loop {
  private final Code code;
  private final Loader load;
  private final List<Variable.Type> types;
  private final List<Cell> parameters = new ArrayList<>();
  private final BitSet changing = new BitSet();
  private final Label head = new Label();

  Loop(Code code, Loader load, List<Variable.Type> types) {
    this.code = code;
    this.load = load;
    this.types = types;
  }

  /** The parameters that would be better kept as ranges, as far as the jumps so far show. */
  BitSet changing() {
    return changing;
  }

  Frame enter(Convention convention, BitSet asRanges) {
    Frame frame = new Frame(List.of(), convention.fuelSlot() + (convention.bounces() ? 1 : 0));
    for (int i = 0; i < types.size(); i++) {
      Cell cell = Cell.inSlot(i, types.get(i));
      if (convention.takesArray()) {
        code.element(0, i, types.get(i));
        cell = load.save(types.get(i), frame);
      }
      if (asRanges.get(i)) {
        load.range((Cell.Range) cell);
        int slot = frame.nextSlot;
        frame.nextSlot += 3;
        cell =
            new Cell.Range(
                slot, false, Cell.Bound.local(slot + 1), Cell.Bound.local(slot + 2), 0, false);
        assign(cell);
      }
      parameters.add(cell);
      frame.push(cell);
    }
    code.mark(head);
    return frame;
  }

  /** All the new values are computed before any is stored, since they depend on the old ones. */
  void repeat(Frame frame) {
    List<Cell> arguments = frame.pop(types.size());
    Deque<Cell> assigned = new ArrayDeque<>();
    for (int i = 0; i < types.size(); i++) {
      Cell parameter = parameters.get(i);
      Cell argument = arguments.get(i);
      if (isUnchanged(parameter, argument)) {
        continue;
      }
      assigned.push(parameter);
      if (parameter instanceof Cell.Range range && !range.inExpr()) {
        load.range(load.toRange(argument, frame));
      } else {
        load.as(types.get(i), argument);
      }
      boolean needsBuilding =
          argument instanceof Cell.Joined
              || (argument instanceof Cell.Range range && !range.isWhole());
      if (types.get(i).isSequence() && needsBuilding && !frame.isRare) {
        changing.set(i);
      }
    }
    for (Cell parameter : assigned) {
      assign(parameter);
    }
    code.jump(Opcodes.GOTO, head);
  }

  private static boolean isUnchanged(Cell parameter, Cell argument) {
    if (parameter instanceof Cell.Single single) {
      return argument instanceof Cell.Single other && other.slot() == single.slot();
    }
    Cell.Range range = (Cell.Range) parameter;
    return argument instanceof Cell.Range other
        && other.slot() == range.slot()
        && isSame(other.lo(), range.lo())
        && isSame(other.hi(), range.hi());
  }

  private static boolean isSame(Cell.Bound a, Cell.Bound b) {
    return a.base() == b.base() && a.slot() == b.slot() && a.offset() == b.offset();
  }

  private void assign(Cell parameter) {
    if (parameter instanceof Cell.Range range) {
      if (!range.inExpr()) {
        code.local(Opcodes.ISTORE, range.hi().slot());
        code.local(Opcodes.ISTORE, range.lo().slot());
      }
      code.store(range.slot());
    } else {
      code.store(((Cell.Single) parameter).slot());
    }
  }
}
