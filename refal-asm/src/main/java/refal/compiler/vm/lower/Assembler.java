package refal.compiler.vm.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;
import refal.compiler.vm.Command;
import refal.compiler.vm.Condition;
import refal.compiler.vm.Label;

/**
 * Emits the commands of one routine, and keeps track of its stack and open alternatives.
 *
 * <p>A <em>cell</em> is a variable that stands for a place on the stack. <em>Pieces</em> are items
 * made of cells, constants and brackets: they describe a value that need not have been built.
 */
final class Assembler {
  /** What an alternative does with a failure. A call may be a tail call unless it retries. */
  enum OnFailure {
    RETRY,
    RETURN,
    RAISE
  }

  /** The open alternatives, latest first. */
  record Alternatives(OnFailure kind, int count, @Nullable Alternatives older) {}

  /** A label, and the state in which control arrives at it. */
  record Place(Label label, int depth, @Nullable Alternatives alternatives) {}

  private final List<Command> commands = new ArrayList<>();
  private final Map<Variable, Integer> positions = new HashMap<>();
  private final Deque<Runnable> postponed = new ArrayDeque<>();
  private @Nullable Alternatives alternatives;
  private int depth;
  private Position line = Position.NONE;

  List<Command> finish() {
    while (!postponed.isEmpty()) {
      postponed.remove().run();
    }
    return commands;
  }

  void emit(Command command) {
    commands.add(command);
  }

  void line(Position position) {
    boolean same =
        position.line() == line.line() && Objects.equals(position.inlining(), line.inlining());
    if (same || position.line() == 0) {
      return;
    }
    line = position;
    List<Command.Line.Frame> inlined = new ArrayList<>();
    Position at = position;
    for (Position.Inlining in = at.inlining(); in != null; in = at.inlining()) {
      inlined.add(0, new Command.Line.Frame(in.function(), at.file(), at.line(), in.syntax()));
      at = in.call();
    }
    emit(new Command.Line(at.line(), inlined));
  }

  int depth() {
    return depth;
  }

  /** Names a cell that the last command pushed. */
  Variable newCell(Variable.Type type) {
    Variable cell = Variable.anonymous(type);
    positions.put(cell, depth++);
    return cell;
  }

  /** The pieces of a value whose parts the last command pushed, one for each variable. */
  List<Item> newCells(List<Item> format) {
    return Items.mapVariables(format, variable -> newCell(variable.type()));
  }

  /** The same place, now known to hold a narrower type. */
  Variable narrow(Variable cell, Variable.Type type) {
    Variable narrowed = Variable.anonymous(type);
    positions.put(narrowed, position(cell));
    return narrowed;
  }

  /** Fails unless a cell of the format {@code n} is one term, and narrows it to that. */
  Variable requireTerm(Variable number) {
    emit(new Command.Check(distance(number), new Condition.AnyTerm()));
    return narrow(number, Variable.Type.T);
  }

  int position(Variable cell) {
    return Objects.requireNonNull(positions.get(cell));
  }

  int distance(Variable cell) {
    return depth - 1 - position(cell);
  }

  /** Notes that the last command took cells off the stack. */
  void consumed(int cells) {
    depth -= cells;
  }

  /** Builds a value on top of the stack. */
  Variable push(List<Item> pieces) {
    int from = 0;
    do {
      int to = from;
      while (to < pieces.size() && Items.isConstant(pieces.get(to))) {
        to++;
      }
      if (to > from || pieces.isEmpty()) {
        emit(new Command.PushConstant(pieces.subList(from, to)));
        depth++;
      } else {
        pushPiece(pieces.get(to++));
      }
      if (from > 0) {
        emit(new Command.Concatenate());
        depth--;
      }
      from = to;
    } while (from < pieces.size());
    depth--;
    return newCell(typeOf(pieces));
  }

  private void pushPiece(Item piece) {
    if (piece instanceof Variable cell) {
      emit(new Command.Push(distance(cell)));
      depth++;
    } else {
      push(Objects.requireNonNull(Items.content(piece)));
      emit(new Command.Enclose(tagOf(piece)));
    }
  }

  static Item.@Nullable FunctionRef tagOf(Item brackets) {
    return brackets instanceof Item.Tagged tagged ? tagged.tag() : null;
  }

  private static Variable.Type typeOf(List<Item> pieces) {
    if (pieces.size() != 1) {
      return Variable.Type.E;
    }
    if (pieces.get(0) instanceof Variable cell) {
      return cell.type();
    }
    return Items.isSymbol(pieces.get(0)) ? Variable.Type.S : Variable.Type.T;
  }

  /** A cell with this value: the one that it is, or a new one. */
  Variable cellOf(List<Item> pieces) {
    return pieces.size() == 1 && pieces.get(0) instanceof Variable cell ? cell : push(pieces);
  }

  /** Moves the top cells down to a depth, and drops what was there. */
  void squeeze(int kept, int base) {
    if (depth - kept > base) {
      emit(new Command.Squeeze(kept, depth - kept - base));
      depth = base + kept;
    }
  }

  int openAlternatives() {
    return alternatives == null ? 0 : alternatives.count();
  }

  OnFailure onFailure() {
    return Objects.requireNonNull(alternatives).kind();
  }

  /** Opens an alternative, and gives the place where it resumes. */
  Place alt(OnFailure kind) {
    return alt(kind, Label.plain());
  }

  private Place alt(OnFailure kind, Label label) {
    Place place = new Place(label, depth, alternatives);
    emit(new Command.Alt(label));
    opened(kind);
    return place;
  }

  /** The same for one that is seldom taken. */
  Place rareAlt(OnFailure kind) {
    return alt(kind, Label.rare());
  }

  /** Opens an alternative whose code goes after all the rest. */
  void rareAlt(OnFailure kind, Runnable handler) {
    Place place = rareAlt(kind);
    Position origin = line;
    postponed.add(
        () -> {
          resume(place);
          line(origin);
          handler.run();
        });
  }

  void opened(OnFailure kind) {
    alternatives = new Alternatives(kind, openAlternatives() + 1, alternatives);
  }

  /** Cuts alternatives until so many are left. */
  void cutTo(int left) {
    if (openAlternatives() > left) {
      emit(new Command.Cut(openAlternatives() - left));
    }
    while (alternatives != null && alternatives.count() > left) {
      alternatives = alternatives.older();
    }
  }

  /** A place for later, with the present alternatives and so many more cells than now. */
  Place place(Label label, int extraCells) {
    return new Place(label, depth + extraCells, alternatives);
  }

  void resume(Place place) {
    emit(new Command.Mark(place.label()));
    depth = place.depth();
    alternatives = place.alternatives();
    line = Position.NONE;
  }
}
