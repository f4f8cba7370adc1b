package refal.compiler.jvm;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Item;
import refal.compiler.core.Variable;
import refal.compiler.vm.Side;
import refal.runtime.link.Digits;

/** Writes the code that puts the value of a cell on the JVM's stack, building it if need be. */
final class Loader {
  /** So many terms around one expression are added one by one, which may need no allocation. */
  private static final int ADDED_TERMS = 4;

  /** A constant up to this long is taken term by term. */
  static final int SHORT_CONSTANT = 4;

  /** A join tells its parts' kinds by the bits of a {@code long}. */
  private static final int JOINED_PARTS = Long.SIZE;

  private final Code code;
  private final ConstantFields constants;

  Loader(Code code, ConstantFields constants) {
    this.code = code;
    this.constants = constants;
  }

  /** Loads a cell as a parameter or a result of the given type. */
  void as(Variable.Type type, Cell cell) {
    if (type.isSequence()) {
      expression(cell);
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
        || (cell instanceof Cell.Number number && number.type().isTerm())
        || (cell instanceof Cell.Constant constant && constant.items().size() == 1);
  }

  /** Whether a cell travels as a term, though it may be a spread. */
  static boolean isSingle(Cell cell) {
    return cell instanceof Cell.Single || cell instanceof Cell.Number || isTerm(cell);
  }

  /** Loads a cell as a term, or as a spread if it may be of another length. */
  void term(Cell cell) {
    if (cell instanceof Cell.Single single) {
      code.load(single.slot());
    } else if (cell instanceof Cell.Number number) {
      number(number);
      code.call(Api.BOX);
      code.op(Opcodes.DUP);
      code.store(number.boxSlot());
    } else if (cell instanceof Cell.Enclosed enclosed) {
      brackets(enclosed);
    } else if (cell instanceof Cell.Constant constant && isTerm(cell)) {
      constant(constant.items().get(0));
    } else {
      expression(cell);
      code.call(Api.PACK);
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
    if (cell instanceof Cell.Number number) {
      code.local(Opcodes.LLOAD, number.slot());
    } else if (cell instanceof Cell.Single) {
      term(cell);
      code.call(Api.DIGIT_OF);
    } else {
      code.constant(digitOf(cell));
    }
  }

  /** Loads the same, and then the box. */
  void number(Cell cell) {
    digit(cell);
    if (cell instanceof Cell.Number number) {
      code.load(number.boxSlot());
    } else {
      term(cell);
    }
  }

  void constant(Item term) {
    constants.load(code, term);
  }

  private void brackets(Cell.Enclosed enclosed) {
    if (enclosed.tag() == null) {
      expression(enclosed.content());
      return;
    }
    code.type(Opcodes.NEW, Types.TAGGED_CLASS);
    code.op(Opcodes.DUP);
    constant(enclosed.tag());
    expression(enclosed.content());
    code.call(Api.NEW_TAGGED);
  }

  void expression(Cell cell) {
    if (cell instanceof Cell.Constant constant) {
      constant(new Item.Brackets(constant.items()));
    } else if (cell instanceof Cell.Range range) {
      slice(range);
    } else {
      join(parts(cell));
    }
  }

  private void slice(Cell.Range range) {
    if (!range.isTrimmedExpr()) {
      range(range);
      code.call(Api.SLICE);
      return;
    }
    code.load(range.slot());
    if (!range.isWhole()) {
      code.integer(range.lo().offset());
      code.integer(-range.hi().offset());
      code.call(Api.TRIM);
    }
  }

  /** The cells that a concatenation is made of. */
  static List<Cell> parts(Cell cell) {
    List<Cell> parts = new ArrayList<>();
    flatten(cell, parts);
    return parts;
  }

  /** The index of the one expression among a few terms, or -1 if the parts are not like that. */
  static int extendedPart(List<Cell> parts) {
    long spliced = parts.size() <= 1 + ADDED_TERMS ? spliced(parts) : 0;
    return Long.bitCount(spliced) == 1 ? Long.numberOfTrailingZeros(spliced) : -1;
  }

  private static long spliced(List<Cell> parts) {
    long bits = 0;
    for (int i = 0; i < parts.size(); i++) {
      bits |= isSingle(parts.get(i)) ? 0 : 1L << i;
    }
    return bits;
  }

  private static void flatten(Cell cell, List<Cell> parts) {
    if (cell instanceof Cell.Joined joined) {
      flatten(joined.left(), parts);
      flatten(joined.right(), parts);
    } else if (cell instanceof Cell.Constant constant
        && constant.items().size() <= SHORT_CONSTANT) {
      for (Item item : constant.items()) {
        parts.add(new Cell.Constant(List.of(item)));
      }
    } else {
      parts.add(cell);
    }
  }

  private void join(List<Cell> parts) {
    if (parts.size() > JOINED_PARTS) {
      join(parts.subList(0, parts.size() / 2));
      join(parts.subList(parts.size() / 2, parts.size()));
      code.call(Api.EXPR_CONCAT);
      return;
    }
    long spliced = spliced(parts);
    if (spliced == 0) {
      terms(parts);
    } else if (extendedPart(parts) >= 0) {
      extend(parts, extendedPart(parts));
    } else if (parts.size() == 2) {
      concatenate(parts.get(0), parts.get(1));
    } else {
      code.array(
          parts.size(),
          i -> as(isSingle(parts.get(i)) ? Variable.Type.N : Variable.Type.E, parts.get(i)));
      code.constant(spliced);
      code.call(Api.JOIN);
    }
  }

  private void terms(List<Cell> parts) {
    boolean plain = true;
    for (Cell part : parts) {
      plain &= isTerm(part);
    }
    if (parts.size() == 1) {
      term(parts.get(0));
      code.call(plain ? Api.EXPR_OF_ONE : Api.UNPACK);
    } else if (parts.size() == 2 && plain) {
      term(parts.get(0));
      term(parts.get(1));
      code.call(Api.EXPR_OF_TWO);
    } else {
      code.array(parts.size(), i -> term(parts.get(i)));
      code.call(plain ? Api.WRAP : Api.WRAP_PACKED);
    }
  }

  /** Adds terms around the one part that is an expression. */
  private void extend(List<Cell> parts, int middle) {
    List<Cell> after = parts.subList(middle + 1, parts.size());
    List<Cell> added = new ArrayList<>(parts.subList(0, middle));
    Collections.reverse(added);
    added.addAll(0, after);
    int done = 0;
    if (parts.get(middle) instanceof Cell.Range range
        && !range.isWhole()
        && !added.isEmpty()
        && isTerm(added.get(0))) {
      range(range);
      term(added.get(done++));
      code.call(after.isEmpty() ? Api.PREPEND : Api.APPEND);
    } else {
      expression(parts.get(middle));
    }
    for (; done < added.size(); done++) {
      term(added.get(done));
      if (done < after.size()) {
        code.call(isTerm(added.get(done)) ? Api.EXPR_APPEND : Api.APPEND_PACKED);
      } else {
        code.call(isTerm(added.get(done)) ? Api.EXPR_PREPEND : Api.PREPEND_PACKED);
      }
    }
  }

  private void concatenate(Cell left, Cell right) {
    if (left instanceof Cell.Range a
        && right instanceof Cell.Range b
        && !(a.isWhole() && b.isWhole())) {
      range(a);
      range(b);
      code.call(Api.CONCAT);
    } else {
      expression(left);
      expression(right);
      code.call(Api.EXPR_CONCAT);
    }
  }

  /** Loads a store and two positions. */
  void range(Cell.Range range) {
    store(range);
    bound(range.lo());
    bound(range.hi());
  }

  void store(Cell.Range range) {
    code.load(range.slot());
    if (range.inExpr()) {
      code.field(Opcodes.GETFIELD, Types.EXPR_CLASS, "store", Types.OBJECT);
    }
  }

  void bound(Cell.Bound bound) {
    if (bound.base() == Cell.Bound.Base.LOCAL) {
      code.local(Opcodes.ILOAD, bound.slot());
    } else {
      code.load(bound.slot());
      String field = bound.base() == Cell.Bound.Base.LO ? "lo" : "hi";
      code.field(Opcodes.GETFIELD, Types.EXPR_CLASS, field, "I");
    }
    code.add(bound.offset());
  }

  /** Loads the length of a range, without the offsets of its ends. */
  void rawLength(Cell.Range range) {
    if (range.isTrimmedExpr()) {
      code.load(range.slot());
      code.call(Api.LENGTH);
    } else {
      bound(range.hi().plus(-range.hi().offset()));
      bound(range.lo().plus(-range.lo().offset()));
      code.op(Opcodes.ISUB);
    }
  }

  void length(Cell.Range range) {
    rawLength(range);
    code.add(range.hi().offset() - range.lo().offset());
  }

  /** Loads the term at one end of a range that is known to have one. */
  void end(Cell.Range range, Side side) {
    Cell.Bound bound = range.end(side);
    if (bound.base() == Cell.Bound.Base.LOCAL) {
      store(range);
      bound(side == Side.LEFT ? bound : bound.plus(-1));
      code.call(Api.AT);
    } else {
      code.load(range.slot());
      code.integer(Math.abs(bound.offset()));
      code.call(side == Side.LEFT ? Api.LEFT : Api.RIGHT);
    }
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
    expression(cell);
    Cell.Range range = (Cell.Range) save(Variable.Type.E, frame);
    return cell instanceof Cell.Constant constant
        ? range.withLength(constant.items().size(), true)
        : range;
  }
}
