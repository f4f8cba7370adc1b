package refal.compiler.jvm.method;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Variable;

/**
 * The parameters of a routine, and the tail calls of it from the same method, which are jumps. An
 * expression is kept as a range, and a number that changes from one round to the next is kept
 * unboxed, so that a round need allocate nothing.
 */
final class Loop {
  final RoutinePlan plan;
  final RoutinePlan found;
  final List<Cell> parameters = new ArrayList<>();

  private final Code code;
  private final int routine;
  private final List<Variable.Type> types;
  private final Label head = new Label();
  private int nextSlot;

  Loop(Code code, int routine, List<Variable.Type> types, RoutinePlan plan, StackUse foundStacks) {
    this.routine = routine;
    this.found = new RoutinePlan(foundStacks);
    this.code = code;
    this.types = types;
    this.plan = plan;
  }

  /** Takes the parameters from those of the method. */
  void enter(Convention convention, CellLoader load) {
    Frame frame = new Frame(List.of(), convention.firstFreeSlot());
    List<Cell> given = convention.cells();
    for (int i = 0; i < types.size(); i++) {
      Cell cell;
      if (convention.takesArray()) {
        code.element(0, i);
        cell = load.save(types.get(i), frame);
      } else {
        cell = given.get(i);
      }
      if (cell instanceof Cell.Range range && range.isWhole()) {
        load.range(range);
        cell = newParameter(i, frame);
        assign(cell);
      } else if (plan.numbers.get(i)) {
        load.number(cell);
        cell = newParameter(i, frame);
        assign(cell);
      }
      parameters.add(cell);
    }
    nextSlot = frame.nextSlot;
  }

  /** Places the parameters of a routine that only jumps reach. */
  void reserveSlots(Convention convention) {
    Frame frame = new Frame(List.of(), convention.firstFreeSlot());
    for (int i = 0; i < types.size(); i++) {
      parameters.add(newParameter(i, frame));
    }
    nextSlot = frame.nextSlot;
  }

  private Cell newParameter(int index, Frame frame) {
    if (types.get(index).isSequence()) {
      return Cell.Range.inSlots(frame.newSlots(3));
    }
    return plan.numbers.get(index)
        ? new Cell.Unboxed(frame.newSlots(3), types.get(index), -1)
        : new Cell.Single(frame.newSlot(), types.get(index));
  }

  /** Whether a slot holds the base of a parameter that is used as a stack. */
  boolean holdsStack(int slot) {
    return isStack(parameterAt(slot));
  }

  private boolean isStack(int index) {
    return index >= 0 && plan.stacks.isStack(new StackUse.Parameter(routine, index));
  }

  /** The index of the parameter whose base is in a slot, or -1. */
  private int parameterAt(int slot) {
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i) instanceof Cell.Range range && range.slot() == slot) {
        return i;
      }
    }
    return -1;
  }

  /** The index of the parameter that a value's only range is a part of, or -1. */
  private int sourceOf(Cell value) {
    List<Cell> ranges =
        ConcatWriter.parts(value).stream().filter(Cell.Range.class::isInstance).toList();
    return ranges.size() == 1 ? parameterAt(((Cell.Range) ranges.get(0)).slot()) : -1;
  }

  Frame start() {
    code.mark(head);
    return new Frame(parameters, nextSlot);
  }

  /**
   * All the new values are computed before any is stored, since they depend on the old ones.
   *
   * @param caller the routine that jumps
   */
  void repeat(Frame frame, CellLoader load, Loop caller) {
    List<Cell> arguments = frame.pop(types.size());
    ArgumentWriter ranges = new ArgumentWriter(code, load, frame, caller, arguments);
    boolean isOwn = caller.equals(this);
    BitSet keepsPrivate = new BitSet();
    for (int i = 0; i < types.size(); i++) {
      Cell argument = arguments.get(i);
      if (parameters.get(i) instanceof Cell.Range range) {
        int source = isOwn ? i : caller.sourceOf(argument);
        Cell.Range origin = source < 0 ? range : (Cell.Range) caller.parameters.get(source);
        if (source >= 0) {
          found.stacks.note(
              new StackUse.Parameter(caller.routine, source),
              new StackUse.Parameter(routine, i),
              origin,
              argument);
        }
        boolean staysStack = isStack(i) && caller.isStack(source);
        keepsPrivate.set(i, staysStack && ranges.isOnlyUseOf(origin));
        arguments.set(
            i, staysStack ? ranges.pushed(argument, origin) : ranges.prepare(argument, range));
        continue;
      }
      if (!frame.isRare && caller.found.wantsNumber(argument)) {
        found.numbers.set(i);
      }
      if (parameters.get(i) instanceof Cell.Unboxed
          && (!CellLoader.isSingle(argument) || argument instanceof Cell.Enclosed)) {
        load.term(argument);
        arguments.set(i, load.save(Variable.Type.N, frame));
      }
    }
    Deque<Runnable> stores = new ArrayDeque<>();
    for (int i = 0; i < types.size(); i++) {
      if (parameters.get(i) instanceof Cell.Range range
          && arguments.get(i) instanceof Cell.Range next) {
        if (!isOwn || next.slot() != range.slot()) {
          if (!isOwn && keepsPrivate.get(i)) {
            code.load(next.slot());
          } else {
            load.base(next.slot());
          }
          stores.push(() -> code.store(range.slot()));
        }
        pass(next.lo(), range.lo().slot(), load, stores);
        pass(next.hi(), range.hi().slot(), load, stores);
      } else {
        pass(arguments.get(i), parameters.get(i), load, stores);
      }
    }
    stores.forEach(Runnable::run);
    code.jump(Opcodes.GOTO, head);
  }

  /** Loads what changes of a parameter, and notes how to store it. */
  private void pass(Cell argument, Cell parameter, CellLoader load, Deque<Runnable> stores) {
    if (!isUnchanged(parameter, argument)) {
      if (parameter instanceof Cell.Range) {
        load.range(argument);
      } else if (parameter instanceof Cell.Unboxed) {
        load.number(argument);
      } else {
        load.term(argument);
      }
      stores.push(() -> assign(parameter));
    }
  }

  private void pass(Cell.Bound next, int slot, CellLoader load, Deque<Runnable> stores) {
    if (next.base() != Cell.Bound.Base.LOCAL || next.slot() != slot) {
      load.bound(next);
      stores.push(() -> code.local(Opcodes.ISTORE, slot));
    } else if (next.offset() != 0) {
      stores.push(() -> code.increment(slot, next.offset()));
    }
  }

  private static boolean isUnchanged(Cell parameter, Cell argument) {
    if (parameter instanceof Cell.Single single) {
      return argument instanceof Cell.Single other && other.slot() == single.slot();
    }
    return parameter instanceof Cell.Unboxed number
        && argument instanceof Cell.Unboxed other
        && other.slot() == number.slot();
  }

  private void assign(Cell parameter) {
    if (parameter instanceof Cell.Range range) {
      code.local(Opcodes.ISTORE, range.hi().slot());
      code.local(Opcodes.ISTORE, range.lo().slot());
      code.store(range.slot());
    } else if (parameter instanceof Cell.Unboxed number) {
      code.store(number.boxSlot());
      code.local(Opcodes.LSTORE, number.slot());
    } else {
      code.store(((Cell.Single) parameter).slot());
    }
  }
}
