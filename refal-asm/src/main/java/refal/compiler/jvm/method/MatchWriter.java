package refal.compiler.jvm.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Item;
import refal.compiler.core.Variable;
import refal.compiler.vm.Command;
import refal.compiler.vm.Condition;
import refal.compiler.vm.Side;
import refal.runtime.Char;
import refal.runtime.Equality;
import refal.runtime.Int;
import refal.runtime.Kinds;

/** Writes the commands that test expressions and take them apart. */
final class MatchWriter {
  /** Up to so many symbols are quicker compared one by one than looked up. */
  static final int COMPARED_CASES = 4;

  private static final List<Item> MINUS = List.of(new Item.Literal(Char.of('-')));

  private static final Cell EMPTY_BRACKETS =
      new Cell.Constant(List.of(new Item.Brackets(List.of())));

  private final Code code;
  private final CellLoader load;
  private final Frame frame;
  private final Command next;

  MatchWriter(Code code, CellLoader load, Frame frame, Command next) {
    this.next = next;
    this.code = code;
    this.load = load;
    this.frame = frame;
  }

  void check(int distance, Condition test) {
    Cell cell = settled(distance);
    Cell other = other(test);
    boolean ofOneTerm =
        !(test instanceof Condition.Length) && (other == null || CellLoader.isSingle(other));
    if (CellLoader.isSingle(cell) && ofOneTerm) {
      Cell.Single known = testTerm(single(cell), test, other);
      if (cell instanceof Cell.Single) {
        frame.set(distance + (test instanceof Condition.Brackets ? 1 : 0), known);
      }
      return;
    }
    if (test instanceof Condition.Length length && length.terms() > 1) {
      failOnDigit(cell);
    }
    Cell.Range range = load.toRange(cell, frame);
    if (test instanceof Condition.Length length) {
      remember(distance, requireLength(range, length.terms(), length.exact()));
      if (length.exact() && length.terms() == 0 && range.isWhole()) {
        frame.neighbours =
            KnownTerms.alsoAs(frame.neighbours, KnownTerms.bracketsOf(range), EMPTY_BRACKETS);
      }
    } else if (other == null || CellLoader.isTerm(other)) {
      testTerm(take(requireLength(range, 1, true), Side.LEFT), test, other);
    } else {
      Cell.Range value = load.toRange(other, frame);
      load.length(range);
      load.length(value);
      code.jump(Opcodes.IF_ICMPNE, frame.failure());
      requireEqual(range, value);
      frame.neighbours = KnownTerms.withEqual(frame.neighbours, range, other);
    }
  }

  void split(Side side, int distance, Condition test) {
    Cell cell = settled(distance);
    if (test instanceof Condition.Equal equal && equal.constant().equals(MINUS)) {
      failOnDigit(cell);
    }
    Cell.Range range = load.toRange(cell, frame);
    Cell other = other(test);
    if (other instanceof Cell.Constant constant
        && constant.items().size() <= ConcatWriter.SHORT_CONSTANT) {
      List<Item> items = constant.items();
      Cell.Range rest = requireLength(range, items.size(), false);
      remember(distance, rest);
      for (int i = 0; i < items.size(); i++) {
        load.end(rest, side);
        Item item = items.get(side == Side.LEFT ? i : items.size() - 1 - i);
        requireConstant(item, frame.failure());
        frame.neighbours =
            KnownTerms.with(frame.neighbours, rest, side, new Cell.Constant(List.of(item)));
        rest = rest.drop(side, 1);
      }
      frame.push(other);
      frame.push(rest);
    } else if (other instanceof Cell.Constant constant) {
      splitLongConstant(distance, range, side, constant);
    } else if (other == null || CellLoader.isTerm(other)) {
      range = requireLength(range, 1, false);
      remember(distance, range);
      Cell.Single term = take(range, side);
      if (test instanceof Condition.Brackets) {
        frame.push(range.drop(side, 1));
        frame.push(term);
        testTerm(term, test, null);
      } else {
        frame.push(testTerm(term, test, other));
        frame.push(range.drop(side, 1));
      }
    } else {
      splitValue(range, side, other);
    }
  }

  /** A pattern for a negative or long number need not make an expression of a short one. */
  private void failOnDigit(Cell cell) {
    if (cell instanceof Cell.Single number && number.type() == Variable.Type.N) {
      code.size(number.slot());
      code.integer(Kinds.DIGIT);
      code.jump(Opcodes.IF_ICMPEQ, frame.failure());
    }
  }

  /** The nearest term tells most subjects apart without a call. */
  private void splitLongConstant(
      int distance, Cell.Range subject, Side side, Cell.Constant constant) {
    int length = constant.items().size();
    Cell.Range range = requireLength(subject, length, false);
    remember(distance, range);
    load.end(range, side);
    requireConstant(constant.items().get(side == Side.LEFT ? 0 : length - 1), frame.failure());
    Cell.Range rest = range.drop(side, length);
    Cell.Range place = range.part(side, rest.end(side));
    requireEqual(place, constant);
    frame.neighbours = KnownTerms.withEqual(frame.neighbours, place, constant);
    frame.push(constant);
    frame.push(rest);
  }

  private void splitValue(Cell.Range range, Side side, Cell other) {
    Cell.Range value = load.toRange(other, frame);
    load.length(range);
    load.length(value);
    code.jump(Opcodes.IF_ICMPLT, frame.failure());
    Cell.Bound cut = Cell.Bound.local(frame.newSlot());
    load.bound(range.end(side));
    load.length(value);
    code.op(side == Side.LEFT ? Opcodes.IADD : Opcodes.ISUB);
    code.local(Opcodes.ISTORE, cut.slot());
    requireEqual(range.part(side, cut), value);
    frame.neighbours = KnownTerms.withEqual(frame.neighbours, range.part(side, cut), other);
    frame.push(other);
    frame.push(range.rest(side, cut));
  }

  void dispatch(int distance, Map<Item.Symbol, Label> cases) {
    Cell.Single term = single(settled(distance));
    Map<Integer, List<Item.Symbol>> byKey = new TreeMap<>();
    for (Item.Symbol symbol : cases.keySet()) {
      boolean keyed = cases.size() > COMPARED_CASES && symbol instanceof Item.Literal;
      int key = keyed ? ((Item.Literal) symbol).value().lo : 0;
      byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(symbol);
    }
    Map<Integer, Label> buckets = new TreeMap<>();
    for (int key : byKey.keySet()) {
      buckets.put(key, new Label());
    }
    if (byKey.size() > 1) {
      code.key(term.slot());
      code.lookup(buckets, frame.failure());
    }
    for (Map.Entry<Integer, List<Item.Symbol>> bucket : byKey.entrySet()) {
      code.mark(Objects.requireNonNull(buckets.get(bucket.getKey())));
      for (Item.Symbol symbol : bucket.getValue()) {
        code.load(term.slot());
        compareWith(symbol, true, Objects.requireNonNull(cases.get(symbol)));
      }
      code.jump(Opcodes.GOTO, frame.failure());
    }
  }

  private Cell settled(int distance) {
    Cell cell = load.settle(frame.get(distance), frame);
    frame.set(distance, cell);
    return cell;
  }

  /** The value that a test compares with, if it does. */
  private @Nullable Cell other(Condition test) {
    if (test instanceof Condition.Equal equal) {
      return new Cell.Constant(equal.constant());
    }
    return test instanceof Condition.Same same ? settled(same.cell()) : null;
  }

  /**
   * Keeps what was found out about a cell's length, unless the range is only a copy of the cell.
   */
  private void remember(int distance, Cell.Range range) {
    if (frame.get(distance) instanceof Cell.Range) {
      frame.set(distance, range);
    }
  }

  private Cell.Single single(Cell cell) {
    if (cell instanceof Cell.Single single) {
      return single;
    }
    load.term(cell);
    return (Cell.Single)
        load.save(CellLoader.isTerm(cell) ? Variable.Type.T : Variable.Type.N, frame);
  }

  private Cell.Single take(Cell.Range range, Side side) {
    load.end(range, side);
    Cell.Single term = (Cell.Single) load.save(Variable.Type.T, frame);
    frame.neighbours = KnownTerms.with(frame.neighbours, range, side, term);
    return term;
  }

  private Cell.Range requireLength(Cell.Range range, int terms, boolean exact) {
    if (exact ? range.exact() && range.least() == terms : range.least() >= terms) {
      return range;
    }
    load.rawLength(range);
    int raw = terms + range.lo().offset() - range.hi().offset();
    if (raw == 0) {
      code.jump(exact ? Opcodes.IFNE : Opcodes.IFLT, frame.failure());
    } else {
      code.integer(raw);
      code.jump(exact ? Opcodes.IF_ICMPNE : Opcodes.IF_ICMPLT, frame.failure());
    }
    Cell.Range measured = range.withLength(terms, exact);
    load.flatten(measured);
    return measured;
  }

  private void requireEqual(Cell.Range place, Cell value) {
    code.load(place.slot());
    load.bound(place.lo());
    load.lend(value);
    code.call(RuntimeMethod.EQUAL_RANGES);
    code.jump(Opcodes.IFEQ, frame.failure());
  }

  /** Tests a term, pushes the content of brackets, and gives the term as it is now known. */
  private Cell.Single testTerm(Cell.Single term, Condition test, @Nullable Cell other) {
    if (other instanceof Cell.Constant constant) {
      code.load(term.slot());
      requireConstant(constant.items().get(0), frame.failure());
      frame.neighbours = KnownTerms.alsoAs(frame.neighbours, term, constant);
    } else if (other instanceof Cell.Unboxed) {
      load.number(other);
      code.load(term.slot());
      code.call(RuntimeMethod.EQUAL_DIGIT_AND_TERM);
      code.jump(Opcodes.IFEQ, frame.failure());
    } else if (other instanceof Cell.Single value) {
      code.load(value.slot());
      code.load(term.slot());
      code.call(RuntimeMethod.EQUAL_TERMS);
      code.jump(Opcodes.IFEQ, frame.failure());
      frame.neighbours = KnownTerms.alsoAs(frame.neighbours, term, value);
    } else if (test instanceof Condition.Brackets brackets) {
      openBrackets(term, brackets.tag());
    } else if (test instanceof Condition.AnySymbol && term.type() != Variable.Type.S) {
      requireKind(code, term.slot(), true, frame.failure());
      return new Cell.Single(term.slot(), Variable.Type.S);
    } else if (test instanceof Condition.AnyTerm && !term.type().isTerm()) {
      requireKind(code, term.slot(), false, frame.failure());
      return new Cell.Single(term.slot(), Variable.Type.T);
    }
    return term;
  }

  private void openBrackets(Cell.Single term, Item.@Nullable FunctionRef tag) {
    if (tag == null) {
      if (!measuresTop(next)) {
        code.size(term.slot());
        code.jump(Opcodes.IFLT, frame.failure());
      }
      frame.push(Cell.Range.whole(term.slot()));
      return;
    }
    code.size(term.slot());
    code.integer(Kinds.TAGGED);
    code.jump(Opcodes.IF_ICMPNE, frame.failure());
    taggedField(term, "tag", Types.TERM);
    requireConstant(tag, frame.failure());
    taggedField(term, "content", Types.EXPR);
    frame.push(load.save(Variable.Type.E, frame));
  }

  /** Whether a command starts with a test of the top cell's length that only brackets pass. */
  private static boolean measuresTop(Command command) {
    if (command instanceof Command.Check check && check.test() instanceof Condition.Length length) {
      return check.cell() == 0 && (length.exact() || length.terms() > 0);
    }
    return command instanceof Command.Split split
        && split.cell() == 0
        && !(split.test() instanceof Condition.Same)
        && !(split.test() instanceof Condition.Equal equal && equal.constant().isEmpty());
  }

  private void taggedField(Cell.Single term, String name, String type) {
    code.load(term.slot());
    code.type(Opcodes.CHECKCAST, Types.TAGGED_CLASS);
    code.field(Opcodes.GETFIELD, Types.TAGGED_CLASS, name, type);
  }

  /** Fails unless the value in a slot is a symbol, or else any one term. */
  static void requireKind(Code code, int slot, boolean symbol, Label failure) {
    code.size(slot);
    code.integer(symbol ? Kinds.OTHER : Kinds.SPREAD);
    code.jump(symbol ? Opcodes.IF_ICMPGT : Opcodes.IF_ICMPEQ, failure);
  }

  private void requireConstant(Item constant, Label failure) {
    compareWith(constant, false, failure);
  }

  /** Jumps if the term on the JVM's stack is, or is not, a constant. */
  private void compareWith(Item constant, boolean ifEqual, Label target) {
    if (isUnique(constant)) {
      load.constant(constant);
      code.jump(ifEqual ? Opcodes.IF_ACMPEQ : Opcodes.IF_ACMPNE, target);
      return;
    }
    if (constant instanceof Item.Literal literal && literal.value() instanceof Int number) {
      if (number.size == Kinds.DIGIT) {
        code.integer(number.lo);
      } else {
        code.constant(number.value());
      }
      code.call(number.size == Kinds.DIGIT ? RuntimeMethod.IS_DIGIT : RuntimeMethod.IS_NUMBER);
    } else {
      load.constant(constant);
      code.call(RuntimeMethod.EQUAL_TERMS);
    }
    code.jump(ifEqual ? Opcodes.IFNE : Opcodes.IFEQ, target);
  }

  /** Whether a constant is the only object with its value. */
  static boolean isUnique(Item constant) {
    return constant instanceof Item.Literal literal
        ? Equality.isUnique(literal.value())
        : constant instanceof Item.Symbol;
  }
}
