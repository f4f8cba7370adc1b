package refal.compiler.jvm.method;

import java.util.List;
import java.util.function.IntPredicate;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Item;
import refal.compiler.core.Variable;
import refal.compiler.vm.Side;
import refal.runtime.Ranges;
import refal.runtime.link.Digits;

/** Writes the code that puts the value of a cell on the JVM's stack, building it if need be. */
final class CellLoader {
  final boolean inSmallMethod;
  private final Code code;
  private final ConstantFields constants;

  /** Tells the slots whose base the loop may write over, until something else has seen it. */
  private final IntPredicate holdsStack;

  CellLoader(Code code, ConstantFields constants, IntPredicate holdsStack, boolean inSmallMethod) {
    this.inSmallMethod = inSmallMethod;
    this.holdsStack = holdsStack;
    this.code = code;
    this.constants = constants;
  }

  /** Loads a cell as one object of the given type. To the JVM it may be just a {@code Term}. */
  void as(Variable.Type type, Cell cell) {
    if (type.isSequence()) {
      brackets(cell);
    } else {
      term(cell);
    }
  }

  void array(List<Variable.Type> types, List<Cell> cells) {
    code.array(cells.size(), i -> as(types.get(i), cells.get(i)));
  }

  /** Whether a cell is known to be one term. */
  static boolean isTerm(Cell cell) {
    return cell instanceof Cell.Enclosed
        || (cell instanceof Cell.Single single && single.type().isTerm())
        || (cell instanceof Cell.Unboxed number && number.type().isTerm())
        || (cell instanceof Cell.Constant constant && constant.items().size() == 1);
  }

  /** Whether a cell travels as a term, though it may be a spread. */
  static boolean isSingle(Cell cell) {
    return cell instanceof Cell.Single || cell instanceof Cell.Unboxed || isTerm(cell);
  }

  /** Loads a cell as a term, or as a spread if it may be of another length. */
  void term(Cell cell) {
    if (cell instanceof Cell.Single single) {
      code.load(single.slot());
    } else if (cell instanceof Cell.Unboxed number) {
      number(number);
      code.call(RuntimeMethod.BOX);
      code.op(Opcodes.DUP);
      code.store(number.boxSlot());
    } else if (cell instanceof Cell.Enclosed enclosed) {
      enclosed(enclosed);
    } else if (cell instanceof Cell.Constant constant && isTerm(cell)) {
      constant(constant.items().get(0));
    } else {
      range(cell);
      code.call(RuntimeMethod.PACK);
    }
  }

  /** The digit that a cell is known to be, if any. */
  static long digitOf(Cell cell) {
    return cell instanceof Cell.Constant constant
            && isTerm(cell)
            && constant.items().get(0) instanceof Item.Literal literal
        ? Digits.of(literal.value())
        : Digits.NONE;
  }

  /** Loads a cell that travels as a term as a {@code long}: see {@link Digits}. */
  void digit(Cell cell) {
    if (cell instanceof Cell.Unboxed number) {
      code.local(Opcodes.LLOAD, number.slot());
    } else if (cell instanceof Cell.Single) {
      term(cell);
      code.call(RuntimeMethod.DIGIT_OF);
    } else {
      code.constant(digitOf(cell));
    }
  }

  /** Loads the same, and then the box. */
  void number(Cell cell) {
    digit(cell);
    if (cell instanceof Cell.Unboxed number) {
      code.load(number.boxSlot());
    } else {
      term(cell);
    }
  }

  void constant(Item term) {
    constants.load(code, term);
  }

  private void enclosed(Cell.Enclosed enclosed) {
    if (enclosed.tag() == null) {
      brackets(enclosed.content());
      return;
    }
    code.type(Opcodes.NEW, Types.TAGGED_CLASS);
    code.op(Opcodes.DUP);
    constant(enclosed.tag());
    expression(enclosed.content());
    code.call(RuntimeMethod.NEW_TAGGED);
  }

  /** Loads a cell as an {@code Expr}. */
  void expression(Cell cell) {
    brackets(cell);
    if (cell instanceof Cell.Range range && range.isWhole()) {
      code.type(Opcodes.CHECKCAST, Types.EXPR_CLASS);
    }
  }

  /** The same where a {@code Term} will do. */
  private void brackets(Cell cell) {
    if (cell instanceof Cell.Constant constant) {
      constant(new Item.Brackets(constant.items()));
    } else if (!(cell instanceof Cell.Range range)) {
      new ConcatWriter(code, this).join(ConcatWriter.parts(cell));
    } else if (range.isWhole()) {
      code.load(range.slot());
    } else {
      range(range);
      code.call(RuntimeMethod.SLICE);
    }
  }

  /** Loads a cell as a base and two indexes. */
  void range(Cell cell) {
    if (cell instanceof Cell.Range range) {
      base(range.slot());
      bound(range, range.lo());
      bound(range, range.hi());
    } else if (cell instanceof Cell.Constant constant) {
      brackets(cell);
      code.integer(0);
      code.integer(constant.items().size());
    } else {
      brackets(cell);
      code.wholeRange();
    }
  }

  /** The same for a method that keeps nothing of it. */
  void lend(Cell cell) {
    if (cell instanceof Cell.Range range) {
      code.load(range.slot());
      bound(range, range.lo());
      bound(range, range.hi());
    } else {
      range(cell);
    }
  }

  boolean holdsStack(int slot) {
    return holdsStack.test(slot);
  }

  /** Loads the base of a range for code that may keep it. */
  void base(int slot) {
    code.load(slot);
    if (holdsStack.test(slot)) {
      code.call(RuntimeMethod.SHARE);
    }
  }

  void bound(Cell.Bound bound) {
    switch (bound.base()) {
      case START -> code.integer(bound.offset());
      case LOCAL -> code.local(Opcodes.ILOAD, bound.slot());
      case END -> code.size(bound.slot());
    }
    code.add(bound.base() == Cell.Bound.Base.START ? 0 : bound.offset());
  }

  private void bound(Cell.Range range, Cell.Bound bound) {
    if (bound.base() == Cell.Bound.Base.END && range.baseLength() >= 0) {
      code.integer(range.baseLength() + bound.offset());
    } else {
      bound(bound);
    }
  }

  /** Loads the length of a range, without the offsets of its ends. */
  void rawLength(Cell.Range range) {
    bound(range.hi().plus(-range.hi().offset()));
    if (range.lo().base() != Cell.Bound.Base.START) {
      bound(range.lo().plus(-range.lo().offset()));
      code.op(Opcodes.ISUB);
    }
  }

  void length(Cell.Range range) {
    rawLength(range);
    code.add(range.hi().offset() - range.lo().offset());
  }

  /** Sees to it that a base which has just proved short has the array that {@link #end} reads. */
  void flatten(Cell.Range range) {
    // Only a number of several terms has none.
    if (range.baseLength() > 1 && range.baseLength() <= Ranges.SHORT && range.least() > 0) {
      Label flat = new Label();
      code.load(range.slot());
      code.field(Opcodes.GETFIELD, Types.TERM_CLASS, "array", Types.TERMS);
      code.jump(Opcodes.IFNONNULL, flat);
      code.load(range.slot());
      code.call(RuntimeMethod.FLAT);
      code.store(range.slot());
      code.mark(flat);
    }
  }

  /** Loads the term at one end of a range that is known to have one. */
  void end(Cell.Range range, Side side) {
    Cell.Bound index = side == Side.LEFT ? range.lo() : range.hi().plus(-1);
    int length = range.baseLength();
    code.load(range.slot());
    if (length < 0 || length > Ranges.SHORT) {
      bound(range, index);
      code.call(
          inSmallMethod && index.base() == Cell.Bound.Base.LOCAL
              ? RuntimeMethod.NEXT
              : RuntimeMethod.AT);
      return;
    }
    code.field(Opcodes.GETFIELD, Types.TERM_CLASS, "array", Types.TERMS);
    code.key(range.slot());
    code.add(index.offset() + (side == Side.LEFT ? 0 : length));
    code.op(Opcodes.AALOAD);
  }

  /** A cell with the same value that costs nothing more to use twice. */
  Cell settle(Cell cell, Frame frame) {
    if (!(cell instanceof Cell.Joined || cell instanceof Cell.Enclosed)) {
      return cell;
    }
    Variable.Type type = isTerm(cell) ? Variable.Type.T : Variable.Type.E;
    as(type, cell);
    return save(type, frame);
  }

  /** Takes the value on the JVM's stack into a new cell. */
  Cell save(Variable.Type type, Frame frame) {
    int slot = frame.newSlot();
    code.store(slot);
    return Cell.inSlot(slot, type);
  }

  /** A cell with the same value that can be taken apart. */
  Cell.Range toRange(Cell cell, Frame frame) {
    if (cell instanceof Cell.Range range) {
      return range;
    }
    brackets(cell);
    Cell.Range range = (Cell.Range) save(Variable.Type.E, frame);
    return cell instanceof Cell.Constant constant
        ? range.withLength(constant.items().size(), true)
        : range;
  }
}
