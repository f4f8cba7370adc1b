package refal.compiler.jvm.method;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Item;
import refal.compiler.vm.Command;
import refal.compiler.vm.Condition;
import refal.compiler.vm.Side;

/** Writes the loop of an open variable, which skips the places that the next tests would reject. */
final class OpenVariables {
  private final Code code;
  private final CellLoader load;
  private final Frame frame;

  OpenVariables(Code code, CellLoader load, Frame frame) {
    this.code = code;
    this.load = load;
    this.frame = frame;
  }

  /**
   * Where failures go once a place has shown the key. Most places may have it, as when a condition
   * picks among entries of one kind, so the next is tested at once and only a miss skips again.
   *
   * @param tests how many of the commands after {@code LE} come before that
   */
  record Retry(int tests, Frame.Landing landing) {}

  /** Starts the loop, given the commands that follow its {@code LE} or {@code RE}. */
  @Nullable Retry open(Command.Open open, List<Command> ahead) {
    Side side = open.side();
    Lookahead tests = new Lookahead(frame, ahead, 0);
    Cell.Range range = load.toRange(frame.get(open.cell()), frame);
    Cell.Bound cut = Cell.Bound.local(frame.newSlot());
    Cell.Range rest = range.rest(side, cut);
    Lookahead.Rest whole = tests.whole();
    Frame.Landing next = whole == null ? loop(open, range, cut) : solve(open, range, cut, whole);
    Retry retry = null;
    if (whole == null && side == Side.LEFT) {
      Lookahead beyond = new Lookahead(frame, ahead, 1);
      int toKeys = Math.max(tests.testsToKey(), beyond.testsToKey());
      Label found = new Label();
      if (toKeys > 0 && asksMore(ahead.subList(toKeys, ahead.size()))) {
        retry = new Retry(toKeys, next);
        code.jump(Opcodes.GOTO, found);
        next = round(side, range, cut);
      }
      skip(rest, tests.key(), beyond.key());
      code.mark(found);
    }
    frame.push(range.part(side, cut));
    frame.push(rest);
    frame.alternatives = new Frame.Handlers(next, frame.alternatives);
    return retry;
  }

  /** Whether the search goes on to a comparison or a condition, and not just to take parts. */
  private static boolean asksMore(List<Command> ahead) {
    for (Command command : ahead) {
      Condition test =
          command instanceof Command.Check check
              ? check.test()
              : command instanceof Command.Split split ? split.test() : null;
      if (test instanceof Condition.Equal || test instanceof Condition.Same) {
        return true;
      } else if (test == null && !(command instanceof Command.Line)) {
        return !(command instanceof Command.Cut);
      }
    }
    return false;
  }

  /**
   * In {@code e.Y e.Y 'a'} only one length can do, so a failure goes on to the next alternative.
   */
  private Frame.Landing solve(
      Command.Open open, Cell.Range range, Cell.Bound cut, Lookahead.Rest rest) {
    load.length(range);
    code.add(-rest.terms());
    for (Cell value : rest.values()) {
      if (value instanceof Cell.Range known) {
        load.length(known);
      } else {
        load.term(value);
        code.call(RuntimeMethod.WIDTH);
      }
      code.op(Opcodes.ISUB);
      requireOnStack(Opcodes.IFLT, cut);
    }
    code.integer(rest.copies() + 1);
    code.op(Opcodes.IDIV);
    requireOnStack(open.notEmpty() ? Opcodes.IFLE : Opcodes.IFLT, cut);
    load.bound(range.end(open.side()));
    code.op(Opcodes.SWAP);
    code.op(open.side() == Side.LEFT ? Opcodes.IADD : Opcodes.ISUB);
    code.local(Opcodes.ISTORE, cut.slot());
    return Objects.requireNonNull(frame.alternatives).landing();
  }

  /** Fails on the sign of the top of the JVM's stack, which must be empty where a failure lands. */
  private void requireOnStack(int failing, Cell.Bound spare) {
    code.op(Opcodes.DUP);
    code.local(Opcodes.ISTORE, spare.slot());
    code.jump(failing, frame.failure());
    load.bound(spare);
  }

  private Frame.Landing loop(Command.Open open, Cell.Range range, Cell.Bound cut) {
    Side side = open.side();
    int step = side == Side.LEFT ? 1 : -1;
    load.bound(range.end(side).plus(open.notEmpty() ? 0 : -step));
    code.local(Opcodes.ISTORE, cut.slot());
    return round(side, range, cut);
  }

  private Frame.Landing round(Side side, Cell.Range range, Cell.Bound cut) {
    Frame.Landing next = new Frame.Landing();
    code.mark(next.label);
    code.increment(cut.slot(), side == Side.LEFT ? 1 : -1);
    load.length(range.rest(side, cut));
    code.jump(Opcodes.IFLT, frame.failure());
    return next;
  }

  /** Moves the start of the rest, given what its first two terms must hold. */
  private void skip(
      Cell.Range rest, KeyChoice.@Nullable Key first, KeyChoice.@Nullable Key second) {
    Item tag = first == null ? null : first.tag();
    if (second != null && (first == null || (first.isConstant() && !second.isConstant()))) {
      load.length(rest);
      code.jump(Opcodes.IFEQ, frame.failure());
      skipTo(rest.drop(Side.LEFT, 1), second);
      code.add(-1);
    } else if (tag != null) {
      skipToTags(rest, tag, second == null ? null : second.tag());
    } else if (first != null) {
      skipTo(rest, first);
    } else {
      return;
    }
    code.local(Opcodes.ISTORE, rest.lo().slot());
  }

  private void skipTo(Cell.Range rest, KeyChoice.Key key) {
    load.lend(rest);
    if (key.place() < 0) {
      skipToStart(key.value());
    } else if (key.value() instanceof Cell.Joined pair) {
      load.term(pair.left());
      load.term(pair.right());
      code.integer(key.place());
      code.call(RuntimeMethod.SKIP_TO_PAIR_ENTRY);
    } else {
      skipToEntry(key.value(), key.place());
    }
  }

  private void skipToTags(Cell.Range rest, Item first, @Nullable Item second) {
    load.lend(rest);
    load.constant(first);
    constantOrNull(second);
    code.call(RuntimeMethod.SKIP_TO_TAGS);
  }

  private void constantOrNull(@Nullable Item term) {
    if (term == null) {
      code.op(Opcodes.ACONST_NULL);
    } else {
      load.constant(term);
    }
  }

  private void skipToStart(Cell value) {
    List<Item> items = value instanceof Cell.Constant constant ? constant.items() : List.of();
    if (!items.isEmpty() && MatchWriter.isUnique(items.get(0))) {
      load.constant(items.get(0));
      constantOrNull(items.size() > 1 && MatchWriter.isUnique(items.get(1)) ? items.get(1) : null);
      code.call(RuntimeMethod.SKIP_TO_TERMS);
    } else {
      code.call(loadKey(value) ? RuntimeMethod.SKIP_TO_TERM : RuntimeMethod.SKIP_TO_RANGE);
    }
  }

  private void skipToEntry(Cell value, int place) {
    boolean isTerm = loadKey(value);
    code.integer(place);
    code.call(isTerm ? RuntimeMethod.SKIP_TO_ENTRY : RuntimeMethod.SKIP_TO_RANGE_ENTRY);
  }

  /** Tells whether it is loaded as a term rather than a range. */
  private boolean loadKey(Cell value) {
    if (CellLoader.isSingle(value)) {
      load.term(value);
    } else {
      load.lend(value);
    }
    return CellLoader.isSingle(value);
  }
}
