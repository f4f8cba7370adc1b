package refal.compiler.jvm.method;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import refal.compiler.core.Variable;
import refal.compiler.vm.Command;
import refal.compiler.vm.Label;
import refal.compiler.vm.Routine;

/**
 * Hands results on to a place where paths meet. A part of an expression stays a range on the way.
 * The head of a search is such a place, and is treated as that of a {@link Loop}: what it gathers
 * grows in place, its stacks are written over, and its counters are unboxed.
 */
final class JoinWriter {
  private final Code code;
  private final CellLoader load;
  private final Loop loop;

  /** For each head, the index of its first result as a {@link StackUse.Parameter}. */
  private final Map<Label, Integer> heads = new HashMap<>();

  JoinWriter(Code code, CellLoader load, Loop loop, Routine routine) {
    this.code = code;
    this.load = load;
    this.loop = loop;
    Set<Label> passed = new HashSet<>();
    int index = routine.parameters().size();
    for (Command command : routine.commands()) {
      if (command instanceof Command.Mark mark && !mark.label().results().isEmpty()) {
        passed.add(mark.label());
      } else if (command instanceof Command.Jump jump && passed.contains(jump.label())) {
        heads.putIfAbsent(jump.label(), index);
        index += jump.label().results().size();
      }
    }
  }

  static boolean passesExpression(Command command) {
    return command instanceof Command.Jump jump
        && jump.label().results().stream().anyMatch(Variable.Type::isSequence);
  }

  /** The state at a label, whose cells the first jump to it chooses. */
  Frame arrivalFrom(Frame frame, Label label) {
    Frame there = frame.copy();
    Integer head = heads.get(label);
    List<Frame.Carried> carried = new ArrayList<>(frame.carried);
    for (int i = 0; i < label.results().size(); i++) {
      Variable.Type type = label.results().get(i);
      if (Moves.areTooMany(label.results())) {
        there.push(Cell.inSlot(there.newSlot(), type));
      } else if (head != null && type.isSequence()) {
        Cell.Range range = (Cell.Range) Moves.newTarget(type, false, there);
        carried.add(new Frame.Carried(label, range, loop.isStack(head + i)));
        there.push(range);
      } else if (loop.plan.isUnbuilt(label, i)) {
        there.push(Moves.newTarget(type, true, there));
      } else {
        there.push(Cell.inSlot(there.newSlot(), type));
      }
    }
    there.carried = carried;
    return there;
  }

  /** Moves the results of a path into the top cells of the state at a label. */
  void pass(List<Cell> results, Frame frame, Label label, Frame there) {
    List<Cell> targets = there.cells.subList(frame.cells.size(), there.cells.size());
    Integer head = heads.get(label);
    ArgumentWriter ranges = new ArgumentWriter(code, load, frame, loop, results);
    Moves moves = new Moves(code, load);
    List<Cell> values = new ArrayList<>();
    BitSet keepsPrivate = new BitSet();
    for (int i = 0; i < results.size(); i++) {
      Cell value = results.get(i);
      if (!frame.isRare && isWorthLeaving(value, label.results().get(i), head != null)) {
        loop.found.leaveUnbuilt(label, i);
      }
      if (head != null && targets.get(i) instanceof Cell.Range range) {
        Frame.Carried carried = frame.carriedAt(range.slot());
        // A search in the start of this one may have the same slots.
        if (carried != null && carried.head().equals(label)) {
          value = nextRound(value, carried, head + i, ranges);
          keepsPrivate.set(i, value instanceof Cell.Range same && same.slot() == range.slot());
        }
      }
      values.add(moves.readyFor(targets.get(i), value, frame));
    }
    for (int i = 0; i < values.size(); i++) {
      moves.add(values.get(i), targets.get(i), keepsPrivate.get(i));
    }
    moves.finish();
  }

  private boolean isWorthLeaving(Cell value, Variable.Type type, boolean isHead) {
    return type.isSequence()
        ? value instanceof Cell.Range range && !range.isWhole()
        : isHead && loop.found.wantsNumber(value);
  }

  private Cell nextRound(Cell value, Frame.Carried carried, int index, ArgumentWriter ranges) {
    Cell.Range target = carried.range();
    StackUse.Parameter parameter = new StackUse.Parameter(loop.routine, index);
    loop.found.stacks.note(parameter, parameter, target, value);
    return carried.isStack() ? ranges.pushed(value, target) : ranges.prepare(value, target);
  }
}
