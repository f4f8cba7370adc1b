package refal.compiler.jvm.method;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Item;
import refal.runtime.Parts;

/** Writes the code that builds a concatenation, in one step for all its parts. */
final class ConcatWriter {
  /** A constant up to this long is taken term by term. */
  static final int SHORT_CONSTANT = 4;

  // How many terms Joins.surround takes on each side of its range.
  private static final int MOST_BEFORE = 3;
  private static final int MOST_AFTER = 2;

  private final Code code;
  private final CellLoader load;

  ConcatWriter(Code code, CellLoader load) {
    this.code = code;
    this.load = load;
  }

  /** The cells that a concatenation is made of. */
  static List<Cell> parts(Cell cell) {
    List<Cell> parts = new ArrayList<>();
    flatten(cell, parts);
    return parts;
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

  /** A bit for each part that does not travel as a term. */
  static long ranges(List<Cell> parts) {
    long bits = 0;
    for (int i = 0; i < parts.size(); i++) {
      bits |= CellLoader.isSingle(parts.get(i)) ? 0 : 1L << i;
    }
    return bits;
  }

  /** Leaves an {@code Expr} on the JVM's stack. */
  void join(List<Cell> parts) {
    List<Item> constant = constant(parts);
    if (constant != null) {
      load.constant(new Item.Brackets(constant));
      return;
    }
    int last = parts.size() - 1;
    if (parts.size() > Parts.MOST) {
      join(parts.subList(0, parts.size() / 2));
      join(parts.subList(parts.size() / 2, parts.size()));
      code.call(RuntimeMethod.EXPR_CONCAT);
      return;
    }
    long ranges = ranges(parts);
    int first = Long.numberOfTrailingZeros(ranges);
    if (ranges == 0) {
      terms(parts);
    } else if (Long.bitCount(ranges) == 1 && first <= MOST_BEFORE && last - first <= MOST_AFTER) {
      surround(parts.subList(0, first), parts.get(first), parts.subList(first + 1, last + 1));
    } else if (parts.get(0) instanceof Cell.Range before
        && parts.get(last) instanceof Cell.Range after
        && before.slot() == after.slot()
        && Long.bitCount(ranges) <= 3) {
      splice(before, parts.subList(1, last), after);
    } else if (last == 2
        && Long.bitCount(ranges) == 2
        && parts.get(first) instanceof Cell.Range before
        && parts.get(first + 1) instanceof Cell.Range after
        && before.slot() == after.slot()) {
      moveToEnd(before, after, parts.get(first == 0 ? last : 0), first == 0);
    } else {
      several(withWholeConstants(parts));
    }
  }

  /** The items of parts that are all constants, or null. */
  static @Nullable List<Item> constant(List<Cell> parts) {
    List<Item> items = new ArrayList<>();
    for (Cell part : parts) {
      if (!(part instanceof Cell.Constant constant)) {
        return null;
      }
      items.addAll(constant.items());
    }
    return items;
  }

  /** Copying a run of constants takes less code than storing each. */
  static List<Cell> withWholeConstants(List<Cell> parts) {
    List<Cell> joined = new ArrayList<>();
    for (int from = 0, to; from < parts.size(); from = to) {
      to = from + 1;
      while (to < parts.size()
          && parts.get(from) instanceof Cell.Constant
          && parts.get(to) instanceof Cell.Constant) {
        to++;
      }
      List<Cell> run = parts.subList(from, to);
      List<Item> items = run.size() > 2 ? constant(run) : null;
      joined.addAll(items == null ? run : List.of(new Cell.Constant(items)));
    }
    return joined;
  }

  private static boolean maySpread(List<Cell> parts) {
    for (Cell part : parts) {
      if (CellLoader.isSingle(part) && !CellLoader.isTerm(part)) {
        return true;
      }
    }
    return false;
  }

  private void terms(List<Cell> parts) {
    if (parts.size() > 3) {
      code.array(parts.size(), i -> load.term(parts.get(i)));
      code.call(maySpread(parts) ? RuntimeMethod.OF_SPREADS : RuntimeMethod.WRAP);
      return;
    }
    parts.forEach(load::term);
    code.call(
        switch (parts.size()) {
          case 1 -> RuntimeMethod.UNPACK;
          case 2 -> RuntimeMethod.OF_TWO;
          default -> RuntimeMethod.OF_THREE;
        });
  }

  private void surround(List<Cell> before, Cell middle, List<Cell> after) {
    int added = before.size() + after.size();
    if (added == 0) {
      load.expression(middle);
      return;
    }
    RuntimeMethod method = RuntimeMethod.SURROUND;
    if (added == 1) {
      method = after.isEmpty() ? RuntimeMethod.PREPEND : RuntimeMethod.APPEND;
    } else if (added == 2 && after.isEmpty()) {
      method = RuntimeMethod.PREPEND_TWO;
    }
    padded(before, method == RuntimeMethod.SURROUND ? MOST_BEFORE : 0);
    load.range(middle);
    padded(after, method == RuntimeMethod.SURROUND ? MOST_AFTER : 0);
    code.call(method);
  }

  private void padded(List<Cell> terms, int count) {
    terms.forEach(load::term);
    for (int i = terms.size(); i < count; i++) {
      code.op(Opcodes.ACONST_NULL);
    }
  }

  /** Two parts of one expression with something between them are likely an edit of it. */
  private void splice(Cell.Range before, List<Cell> middle, Cell.Range after) {
    load.range(before);
    if (middle.size() == 1
        && CellLoader.isSingle(middle.get(0))
        && before.hi().plus(1).isSame(after.lo())) {
      load.term(middle.get(0));
      load.bound(after.hi());
      code.call(RuntimeMethod.REPLACE);
      return;
    }
    join(middle);
    load.bound(after.lo());
    load.bound(after.hi());
    code.call(RuntimeMethod.SPLICE);
  }

  private void moveToEnd(Cell.Range before, Cell.Range after, Cell term, boolean isLast) {
    load.range(before);
    load.bound(after.lo());
    load.bound(after.hi());
    load.term(term);
    code.integer(isLast ? 1 : 0);
    code.call(RuntimeMethod.MOVE_TO_END);
  }

  private void several(List<Cell> parts) {
    if (parts.size() == 2 && ranges(parts) == 0b11) {
      parts.forEach(load::range);
      code.call(RuntimeMethod.CONCAT);
      return;
    } else if (parts.size() == 3 && ranges(parts) == 0b101) {
      load.range(parts.get(0));
      load.term(parts.get(1));
      load.range(parts.get(2));
      code.call(RuntimeMethod.BETWEEN);
      return;
    }
    totalLength(parts);
    code.integer(parts.size());
    code.call(RuntimeMethod.START_PARTS);
    code.integer(0);
    for (Cell part : parts) {
      code.op(Opcodes.DUP2);
      if (CellLoader.isSingle(part)) {
        load.term(part);
        code.call(RuntimeMethod.PUT_TERM);
      } else {
        load.range(part);
        code.call(RuntimeMethod.PUT_PART);
      }
      code.op(Opcodes.IADD);
    }
    code.op(Opcodes.POP);
    code.constant(ranges(parts));
    code.integer(maySpread(parts) ? 1 : 0);
    code.call(RuntimeMethod.FINISH_PARTS);
  }

  /** As a {@code long}, with a spread counted as one term. */
  private void totalLength(List<Cell> parts) {
    long fixed = 0;
    for (Cell part : parts) {
      fixed += part instanceof Cell.Constant constant ? constant.items().size() : 0;
      fixed += part instanceof Cell.Constant || part instanceof Cell.Range ? 0 : 1;
    }
    code.constant(fixed);
    for (Cell part : parts) {
      if (part instanceof Cell.Range range) {
        load.length(range);
        code.op(Opcodes.I2L);
        code.op(Opcodes.LADD);
      }
    }
  }
}
