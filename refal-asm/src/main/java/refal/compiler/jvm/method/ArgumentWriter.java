package refal.compiler.jvm.method;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import refal.compiler.vm.Side;
import refal.runtime.Parts;

/**
 * Turns the expressions that a call passes into ranges. One that extends a parameter grows in
 * place, and one that is spelled in a store already is not built.
 */
final class ArgumentWriter {
  private static final int MOST_PARTS = 5;

  private final Code code;
  private final CellLoader load;
  private final Frame frame;
  private final Loop caller;
  private final List<Cell> arguments;

  /** A range that a loop is taking apart, from the term that it took last. */
  private record Input(int slot, Cell.Bound at, Cell.Bound end) {}

  /** The classes of the runtime that add to a range. Their methods are named alike. */
  private enum Adding {
    IN_FREE_SLOTS(Types.GROWTH_CLASS),
    IN_LINE(Types.QUICK_GROWTH_CLASS),
    OVER_POPPED(Types.STACKS_CLASS);

    private final String owner;

    Adding(String owner) {
      this.owner = owner;
    }

    void write(Code code, String what, Side side, String descriptor) {
      String method = "add" + what + (side == Side.RIGHT ? "Last" : "First");
      code.call(Opcodes.INVOKESTATIC, owner, method, Types.expand(descriptor));
    }
  }

  /** Prepares for one call. */
  ArgumentWriter(Code code, CellLoader load, Frame frame, Loop caller, List<Cell> arguments) {
    this.code = code;
    this.load = load;
    this.frame = frame;
    this.caller = caller;
    this.arguments = List.copyOf(arguments);
  }

  /**
   * A range with the value of an argument, or the argument itself if it is best built whole.
   *
   * @param replaced for a jump, the parameter that gets the value
   */
  Cell prepare(Cell value, Cell.@Nullable Range replaced) {
    return prepare(value, replaced, -1);
  }

  /** Of the caller's stacks, only that in {@code ownSlot} may spell the value. */
  private Cell prepare(Cell value, Cell.@Nullable Range replaced, int ownSlot) {
    List<Cell> parts = fewParts(value);
    if (value instanceof Cell.Range
        || parts.size() > (replaced == null ? MOST_PARTS : Parts.MOST)
        || ConcatWriter.constant(parts) != null) {
      return value;
    }
    Cell.Range spelled = KnownTerms.find(frame.neighbours, parts);
    if (spelled != null && load.holdsStack(spelled.slot()) && spelled.slot() != ownSlot) {
      // Another argument may be about to write there.
      spelled = null;
    }
    int middle = replaced == null ? gatheringPart(parts) : loopingPart(parts, replaced);
    if (spelled != null || middle < 0) {
      return spelled == null ? value : spelled;
    }
    return grown(parts, middle, Adding.IN_FREE_SLOTS);
  }

  /** The same for a parameter that a loop uses as a stack, and passes on as one. */
  Cell pushed(Cell value, Cell.Range stack) {
    List<Cell> parts = fewParts(value);
    int[] kept = StackUse.indexesIn(parts, stack.slot());
    if (kept.length == 2
        && parts.size() <= MOST_PARTS
        && StackUse.rangesIn(arguments, stack.slot()) == 2) {
      List<Cell> edit = parts.subList(kept[0], kept[1] + 1);
      Cell.Range edited = new EditWriter(code, load, frame).edited(edit);
      edit.clear();
      edit.add(edited);
      return grown(parts, kept[0], Adding.OVER_POPPED);
    }
    int middle = parts.size() > 1 && parts.size() <= MOST_PARTS ? loopingPart(parts, stack) : -1;
    boolean isOnlyUse =
        middle >= 0
            && ((Cell.Range) parts.get(middle)).slot() == stack.slot()
            && isOnlyUseOf(stack);
    return isOnlyUse
        ? grown(parts, middle, Adding.OVER_POPPED)
        : prepare(value, stack, stack.slot());
  }

  /** What has been gathered, grown in place by a value. */
  Cell.Range extended(Cell gathered, Cell added) {
    Cell.Range range = load.toRange(gathered, frame);
    if (range.hi().base() == Cell.Bound.Base.END) {
      // The end of its base will no longer be its own.
      Cell.Bound end = Cell.Bound.local(frame.newSlot());
      load.bound(range.hi());
      code.local(Opcodes.ISTORE, end.slot());
      range = range.part(Side.LEFT, end);
    }
    for (Cell part : steps(ConcatWriter.withWholeConstants(ConcatWriter.parts(added)))) {
      range = add(range, Side.RIGHT, part, Adding.IN_FREE_SLOTS);
    }
    return range;
  }

  /** Whether the arguments have just one part of a parameter. */
  boolean isOnlyUseOf(Cell.Range parameter) {
    return StackUse.rangesIn(arguments, parameter.slot()) == 1;
  }

  /** Text between variables, as in {@code e.Done '<td>' e.Cell '</td>'}, is added in one step. */
  private static List<Cell> fewParts(Cell value) {
    List<Cell> parts = ConcatWriter.parts(value);
    return parts.size() > MOST_PARTS ? ConcatWriter.withWholeConstants(parts) : parts;
  }

  private Cell.Range grown(List<Cell> parts, int middle, Adding how) {
    Cell.Range range = (Cell.Range) parts.get(middle);
    for (Cell part : steps(parts.subList(middle + 1, parts.size()))) {
      range = add(range, Side.RIGHT, part, how);
    }
    List<Cell> before = steps(parts.subList(0, middle));
    for (int i = before.size() - 1; i >= 0; i--) {
      range = add(range, Side.LEFT, before.get(i), how);
    }
    return range;
  }

  /** A few parts are added one by one. More are joined first, which takes less code. */
  private List<Cell> steps(List<Cell> parts) {
    return parts.size() < MOST_PARTS
        ? parts
        : List.of(load.toRange(parts.stream().reduce(Cell.Joined::new).orElseThrow(), frame));
  }

  /** The index of the one range among terms, or of the one piece of the parameter; or -1. */
  private int loopingPart(List<Cell> parts, Cell.Range parameter) {
    long ranges = ConcatWriter.ranges(parts);
    if (Long.bitCount(ranges) > 1) {
      for (int i = 0; i < parts.size(); i++) {
        if (!(parts.get(i) instanceof Cell.Range range && range.slot() == parameter.slot())) {
          ranges &= ~(1L << i);
        }
      }
    }
    int index = Long.bitCount(ranges) == 1 ? Long.numberOfTrailingZeros(ranges) : -1;
    return index >= 0 && parts.get(index) instanceof Cell.Range range && isParameter(range)
        ? index
        : gatheringPart(parts);
  }

  /** The index of a whole parameter that gains at one end, which is how results are gathered. */
  private int gatheringPart(List<Cell> parts) {
    if (isWholeParameter(parts.get(0))) {
      return 0;
    }
    boolean gainsTerms = Long.bitCount(ConcatWriter.ranges(parts)) == 1;
    return gainsTerms && isWholeParameter(parts.get(parts.size() - 1)) ? parts.size() - 1 : -1;
  }

  private boolean isParameter(Cell.Range range) {
    return parameterAt(range.slot()) != null;
  }

  private boolean isWholeParameter(Cell cell) {
    return cell instanceof Cell.Range range && range.isSame(parameterAt(range.slot()));
  }

  /** What a search carries counts as a parameter too. */
  private Cell.@Nullable Range parameterAt(int slot) {
    for (Cell parameter : caller.parameters) {
      if (parameter instanceof Cell.Range range && range.slot() == slot) {
        return range;
      }
    }
    Frame.Carried carried = frame.carriedAt(slot);
    return carried == null ? null : carried.range();
  }

  private Cell.Range add(Cell.Range range, Side side, Cell added, Adding how) {
    boolean last = side == Side.RIGHT;
    if (how == Adding.OVER_POPPED) {
      load.lend(range);
    } else {
      load.range(range);
    }
    if (CellLoader.isTerm(added)) {
      Input input = last && how == Adding.IN_FREE_SLOTS ? inputOf(added, range) : null;
      Adding way = how == Adding.IN_FREE_SLOTS && load.inSmallMethod ? Adding.IN_LINE : how;
      load.term(added);
      if (input != null && !load.holdsStack(input.slot())) {
        code.load(input.slot());
        load.bound(input.at());
        load.bound(input.end());
        way.write(code, "", side, "(RTR)T");
      } else {
        way.write(code, "", side, "(RT)T");
      }
      return moved(range, side, range.end(side).plus(last ? 1 : -1));
    }
    if (CellLoader.isSingle(added)) {
      load.term(added);
      how.write(code, "Spread", side, "(RT)T");
      load.bound(range.end(side));
      load.term(added);
      code.call(RuntimeMethod.WIDTH);
    } else {
      load.range(added);
      how.write(code, "All", side, "(RR)T");
      if (added instanceof Cell.Constant constant) {
        int length = constant.items().size();
        return moved(range, side, range.end(side).plus(last ? length : -length));
      }
      load.bound(range.end(side));
      load.length((Cell.Range) added);
    }
    code.op(last ? Opcodes.IADD : Opcodes.ISUB);
    Cell.Bound end = Cell.Bound.local(frame.newSlot());
    code.local(Opcodes.ISTORE, end.slot());
    return moved(range, side, end);
  }

  /** Takes the new base off the JVM's stack. */
  private Cell.Range moved(Cell.Range range, Side side, Cell.Bound end) {
    int slot = frame.newSlot();
    code.store(slot);
    return side == Side.RIGHT
        ? new Cell.Range(slot, range.lo(), end, 0, false)
        : new Cell.Range(slot, end, range.hi(), 0, false);
  }

  /** The parameter that a term came from, or else one that the call passes on shortened. */
  private @Nullable Input inputOf(Cell term, Cell.Range gathered) {
    Cell.Range place = KnownTerms.find(frame.neighbours, List.of(term));
    Cell.Range source = place == null ? null : parameterAt(place.slot());
    if (place != null && source != null && source.slot() != gathered.slot()) {
      boolean fromLeft = place.lo().slot() != source.hi().slot();
      return fromLeft ? new Input(source.slot(), place.lo(), source.hi()) : null;
    }
    for (Cell argument : arguments) {
      if (argument instanceof Cell.Range rest && isParameter(rest) && rest.lo().offset() > 0) {
        return new Input(rest.slot(), rest.lo().plus(-1), rest.hi());
      }
    }
    return null;
  }
}
