package refal.compiler.jvm.method;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Variable;

/**
 * The parameters of a routine, and the tail calls of it from the same method, which are jumps. An
 * expression is kept as a range, and a number that changes from one round to the next is kept
 * unboxed, so that a round need allocate nothing.
 */
final class Loop {
  final int routine;
  final RoutinePlan plan;
  final RoutinePlan found;
  final List<Cell> parameters = new ArrayList<>();

  private final Code code;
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
      boolean changesForm =
          cell instanceof Cell.Range range ? range.isWhole() : plan.numbers.get(i);
      if (changesForm && !Moves.areTooMany(types)) {
        Cell parameter = newParameter(i, frame);
        Moves moves = new Moves(code, load);
        moves.add(cell, parameter, false);
        moves.finish();
        cell = parameter;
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
    return Moves.newTarget(types.get(index), plan.numbers.get(index), frame);
  }

  /** Whether a slot holds the base of a parameter that is used as a stack. */
  boolean holdsStack(int slot) {
    return isStack(parameterAt(slot));
  }

  boolean isStack(int index) {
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

  /** The index of the parameter that all of a value's ranges are parts of, or -1. */
  private int sourceOf(Cell value) {
    List<Cell> ranges =
        ConcatWriter.parts(value).stream().filter(Cell.Range.class::isInstance).toList();
    int slot = ranges.isEmpty() ? -1 : ((Cell.Range) ranges.get(0)).slot();
    return StackUse.indexesIn(ranges, slot).length == ranges.size() ? parameterAt(slot) : -1;
  }

  Frame start() {
    code.mark(head);
    return new Frame(parameters, nextSlot);
  }

  /** Jumps here from a routine of the same method, with the arguments on top of its stack. */
  void repeat(Frame frame, CellLoader load, Loop caller) {
    List<Cell> arguments = frame.pop(types.size());
    ArgumentWriter ranges = new ArgumentWriter(code, load, frame, caller, arguments);
    Moves moves = new Moves(code, load);
    BitSet keepsPrivate = new BitSet();
    for (int i = 0; i < types.size(); i++) {
      Cell argument = arguments.get(i);
      if (parameters.get(i) instanceof Cell.Range range && !range.isWhole()) {
        Cell.Range stack = noteFlow(i, argument, caller);
        Cell next =
            stack == null ? ranges.prepare(argument, range) : ranges.pushed(argument, stack);
        keepsPrivate.set(
            i,
            caller.equals(this)
                ? next instanceof Cell.Range same && same.slot() == range.slot()
                : stack != null && ranges.isOnlyUseOf(stack));
        arguments.set(i, next);
      } else {
        if (!frame.isRare && caller.found.wantsNumber(argument)) {
          found.numbers.set(i);
        }
        arguments.set(i, moves.readyFor(parameters.get(i), argument, frame));
      }
    }
    for (int i = 0; i < types.size(); i++) {
      moves.add(arguments.get(i), parameters.get(i), keepsPrivate.get(i));
    }
    moves.finish();
    code.jump(Opcodes.GOTO, head);
  }

  /** Notes which of the caller's parameters an argument is made of, and gives it if a stack. */
  private Cell.@Nullable Range noteFlow(int index, Cell argument, Loop caller) {
    int source = caller.equals(this) ? index : caller.sourceOf(argument);
    if (source < 0) {
      return null;
    }
    Cell.Range origin = (Cell.Range) caller.parameters.get(source);
    found.stacks.note(
        new StackUse.Parameter(caller.routine, source),
        new StackUse.Parameter(routine, index),
        origin,
        argument);
    return isStack(index) && caller.isStack(source) ? origin : null;
  }
}
