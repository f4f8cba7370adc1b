package refal.compiler.jvm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Variable;
import refal.compiler.vm.Side;

/**
 * The parameters of a routine, and its calls of itself in tail position, which are jumps. An
 * expression that changes from one round to the next is kept as a store and two positions, and a
 * number that does is kept unboxed, so that a round need allocate nothing.
 */
final class Loop {
  private final Code code;
  private final Loader load;
  private final List<Variable.Type> types;
  private final Plan found;
  private final List<Cell> parameters = new ArrayList<>();
  private final Label head = new Label();

  Loop(Code code, Loader load, List<Variable.Type> types, Plan found) {
    this.code = code;
    this.load = load;
    this.types = types;
    this.found = found;
  }

  Frame enter(Convention convention, Plan plan) {
    Frame frame = new Frame(List.of(), convention.fuelSlot() + (convention.bounces() ? 1 : 0));
    for (int i = 0; i < types.size(); i++) {
      Cell cell = Cell.inSlot(i, types.get(i));
      if (convention.takesArray()) {
        code.element(0, i, types.get(i));
        cell = load.save(types.get(i), frame);
      }
      if (plan.ranges.get(i)) {
        Cell.Range original = (Cell.Range) cell;
        Cell.Range range = copy(original, frame);
        load.originals.put(range.slot(), original.slot());
        cell = range;
      } else if (plan.numbers.get(i)) {
        load.number(cell);
        cell = new Cell.Unboxed(frame.newSlots(3), types.get(i), -1);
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
    for (int i = 0; i < types.size(); i++) {
      note(i, arguments.get(i), frame);
      if (parameters.get(i) instanceof Cell.Range range && !range.inExpr()) {
        arguments.set(i, toRange(arguments.get(i), frame));
      } else if (parameters.get(i) instanceof Cell.Unboxed && !Loader.isSingle(arguments.get(i))) {
        load.term(arguments.get(i));
        arguments.set(i, load.save(Variable.Type.N, frame));
      }
    }
    Deque<Cell> assigned = new ArrayDeque<>();
    for (int i = 0; i < types.size(); i++) {
      Cell parameter = parameters.get(i);
      Cell argument = arguments.get(i);
      if (isUnchanged(parameter, argument)) {
        continue;
      }
      assigned.push(parameter);
      if (parameter instanceof Cell.Range range && !range.inExpr()) {
        load.range((Cell.Range) argument);
      } else if (parameter instanceof Cell.Unboxed) {
        load.number(argument);
      } else {
        load.as(types.get(i), argument);
      }
    }
    for (Cell parameter : assigned) {
      assign(parameter);
    }
    code.jump(Opcodes.GOTO, head);
  }

  private void note(int parameter, Cell argument, Frame frame) {
    if (frame.isRare) {
      return;
    }
    if (!types.get(parameter).isSequence()) {
      found.numbers.set(parameter, found.wantsNumber(argument) || found.numbers.get(parameter));
    } else if (argument instanceof Cell.Joined
        || (argument instanceof Cell.Range range && !range.isWhole())) {
      found.ranges.set(parameter);
    }
  }

  /** A few terms around a range are added in place, with no object for the result. */
  private Cell.Range toRange(Cell argument, Frame frame) {
    List<Cell> parts = Joiner.parts(argument);
    int middle = Joiner.extendedPart(parts);
    if (parts.size() == 1 || middle < 0 || !(parts.get(middle) instanceof Cell.Range base)) {
      return load.toRange(argument, frame);
    }
    Cell.Range range = copy(base, frame);
    for (int i = middle + 1; i < parts.size(); i++) {
      add(range, Side.RIGHT, parts.get(i), frame);
    }
    for (int i = middle - 1; i >= 0; i--) {
      add(range, Side.LEFT, parts.get(i), frame);
    }
    return range;
  }

  private void add(Cell.Range range, Side side, Cell added, Frame frame) {
    Cell term = added;
    if (!(added instanceof Cell.Single || added instanceof Cell.Constant)) {
      load.term(added);
      term = load.save(Variable.Type.N, frame);
    }
    Label moves = new Label();
    Label done = new Label();
    if (!Loader.isTerm(added)) {
      load.term(term);
      code.type(Opcodes.INSTANCEOF, Types.SPREAD_CLASS);
      code.jump(Opcodes.IFNE, moves);
    }
    load.store(range);
    load.bound(range.end(side));
    load.term(term);
    code.call(side == Side.LEFT ? Api.CLAIM_BEFORE : Api.CLAIM_AFTER);
    code.jump(Opcodes.IFEQ, moves);
    code.increment(range.end(side).slot(), side == Side.LEFT ? -1 : 1);
    code.jump(Opcodes.GOTO, done);
    code.mark(moves);
    load.range(range);
    load.term(term);
    code.call(side == Side.LEFT ? Api.MOVE_AND_PREPEND : Api.MOVE_AND_APPEND);
    load.range((Cell.Range) load.save(Variable.Type.E, frame));
    assign(range);
    code.mark(done);
  }

  /** The same range in three slots of its own. */
  private Cell.Range copy(Cell.Range range, Frame frame) {
    load.range(range);
    int slot = frame.newSlots(3);
    Cell.Range copy =
        new Cell.Range(
            slot, false, Cell.Bound.local(slot + 1), Cell.Bound.local(slot + 2), 0, false);
    assign(copy);
    return copy;
  }

  private static boolean isUnchanged(Cell parameter, Cell argument) {
    if (parameter instanceof Cell.Single single) {
      return argument instanceof Cell.Single other && other.slot() == single.slot();
    }
    if (parameter instanceof Cell.Unboxed number) {
      return argument instanceof Cell.Unboxed other && other.slot() == number.slot();
    }
    Cell.Range range = (Cell.Range) parameter;
    return argument instanceof Cell.Range other
        && other.slot() == range.slot()
        && other.lo().isSame(range.lo())
        && other.hi().isSame(range.hi());
  }

  private void assign(Cell parameter) {
    if (parameter instanceof Cell.Range range) {
      if (!range.inExpr()) {
        code.local(Opcodes.ISTORE, range.hi().slot());
        code.local(Opcodes.ISTORE, range.lo().slot());
      }
      code.store(range.slot());
    } else if (parameter instanceof Cell.Unboxed number) {
      code.store(number.boxSlot());
      code.local(Opcodes.LSTORE, number.slot());
    } else {
      code.store(((Cell.Single) parameter).slot());
    }
  }
}
