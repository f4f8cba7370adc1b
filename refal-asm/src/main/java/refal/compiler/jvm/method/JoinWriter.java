package refal.compiler.jvm.method;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import refal.compiler.core.Variable;
import refal.compiler.vm.Command;
import refal.compiler.vm.Label;
import refal.compiler.vm.Routine;

/**
 * Hands results on to a place where paths meet. A part of an expression stays a range on the way.
 * The head of a search is such a place, and is treated as that of a {@link Loop}: what it gathers
 * grows in place, and its counters are unboxed.
 */
final class JoinWriter {
  private final Code code;
  private final CellLoader load;
  private final Loop loop;
  private final Set<Label> heads = new HashSet<>();

  JoinWriter(Code code, CellLoader load, Loop loop, Routine routine) {
    this.code = code;
    this.load = load;
    this.loop = loop;
    Set<Label> passed = new HashSet<>();
    for (Command command : routine.commands()) {
      if (command instanceof Command.Mark mark && !mark.label().results().isEmpty()) {
        passed.add(mark.label());
      } else if (command instanceof Command.Jump jump && passed.contains(jump.label())) {
        heads.add(jump.label());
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
    there.neighbours = null;
    List<Cell.Range> carried = new ArrayList<>(frame.carried);
    for (int i = 0; i < label.results().size(); i++) {
      Variable.Type type = label.results().get(i);
      boolean isCarried = type.isSequence() && heads.contains(label);
      Cell cell =
          isCarried || loop.plan.isUnbuilt(label, i)
              ? Moves.newTarget(type, true, there)
              : Cell.inSlot(there.newSlot(), type);
      there.push(cell);
      if (isCarried) {
        carried.add((Cell.Range) cell);
      }
    }
    there.carried = carried;
    return there;
  }

  /** Moves the results of a path into the top cells of the state at a label. */
  void pass(List<Cell> results, Frame frame, Label label, Frame there) {
    List<Cell> targets = there.cells.subList(frame.cells.size(), there.cells.size());
    boolean isHead = heads.contains(label);
    ArgumentWriter ranges = new ArgumentWriter(code, load, frame, loop, results);
    Moves moves = new Moves(code, load);
    List<Cell> values = new ArrayList<>();
    for (int i = 0; i < results.size(); i++) {
      Cell value = results.get(i);
      boolean isSequence = label.results().get(i).isSequence();
      if (!frame.isRare
          && (isSequence
              ? value instanceof Cell.Range range && !range.isWhole()
              : isHead && loop.found.wantsNumber(value))) {
        loop.found.leaveUnbuilt(label, i);
      }
      values.add(
          isHead && targets.get(i) instanceof Cell.Range range
              ? ranges.prepare(value, range)
              : moves.readyFor(targets.get(i), value, frame));
    }
    for (int i = 0; i < values.size(); i++) {
      moves.add(values.get(i), targets.get(i), false);
    }
    moves.finish();
  }
}
