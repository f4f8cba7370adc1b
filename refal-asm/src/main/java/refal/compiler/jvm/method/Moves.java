package refal.compiler.jvm.method;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Variable;

/**
 * Moves the values of a jump into the cells where its target expects them. All are loaded before
 * any is stored, since they may depend on the old ones.
 */
final class Moves {
  private static final int MOST_RANGES = 48;

  private final Code code;
  private final CellLoader load;
  private final Deque<Runnable> stores = new ArrayDeque<>();

  Moves(Code code, CellLoader load) {
    this.code = code;
    this.load = load;
  }

  /** Whether so many values had better travel as objects: ranges would overfill the method. */
  static boolean areTooMany(List<Variable.Type> types) {
    return types.size() > MOST_RANGES;
  }

  /** A cell that jumps can fill with no allocation: a range, or if asked an unboxed number. */
  static Cell newTarget(Variable.Type type, boolean isNumber, Frame frame) {
    if (type.isSequence()) {
      return Cell.Range.inSlots(frame.newSlots(3));
    }
    return isNumber
        ? new Cell.Unboxed(frame.newSlots(3), type, -1)
        : new Cell.Single(frame.newSlot(), type);
  }

  /** A number is loaded twice, so one that takes building is built before any move. */
  Cell readyFor(Cell target, Cell value, Frame frame) {
    if (target instanceof Cell.Unboxed
        && (!CellLoader.isSingle(value) || value instanceof Cell.Enclosed)) {
      load.term(value);
      return load.save(Variable.Type.N, frame);
    }
    return value;
  }

  /**
   * Loads what changes of a target.
   *
   * @param keepsPrivate whether the value is a stack that only the target will see
   */
  void add(Cell value, Cell target, boolean keepsPrivate) {
    if (target instanceof Cell.Range range && range.isWhole()) {
      load.as(Variable.Type.E, value);
      stores.push(() -> code.store(range.slot()));
    } else if (target instanceof Cell.Range range && value instanceof Cell.Range next) {
      addRange(next, range, keepsPrivate);
    } else if (!isUnchanged(value, target)) {
      if (target instanceof Cell.Range) {
        load.range(value);
      } else if (target instanceof Cell.Unboxed) {
        load.number(value);
      } else {
        load.term(value);
      }
      stores.push(() -> store(target));
    }
  }

  void finish() {
    stores.forEach(Runnable::run);
  }

  private void addRange(Cell.Range next, Cell.Range target, boolean keepsPrivate) {
    if (next.slot() != target.slot() || (!keepsPrivate && load.holdsStack(next.slot()))) {
      if (keepsPrivate) {
        code.load(next.slot());
      } else {
        load.base(next.slot());
      }
      stores.push(() -> code.store(target.slot()));
    }
    addBound(next.lo(), target.lo().slot());
    addBound(next.hi(), target.hi().slot());
  }

  private void addBound(Cell.Bound next, int slot) {
    if (next.base() != Cell.Bound.Base.LOCAL || next.slot() != slot) {
      load.bound(next);
      stores.push(() -> code.local(Opcodes.ISTORE, slot));
    } else if (next.offset() != 0) {
      stores.push(() -> code.increment(slot, next.offset()));
    }
  }

  private static boolean isUnchanged(Cell value, Cell target) {
    if (target instanceof Cell.Single single) {
      return value instanceof Cell.Single other && other.slot() == single.slot();
    }
    return target instanceof Cell.Unboxed number
        && value instanceof Cell.Unboxed other
        && other.slot() == number.slot();
  }

  private void store(Cell target) {
    if (target instanceof Cell.Range range) {
      code.local(Opcodes.ISTORE, range.hi().slot());
      code.local(Opcodes.ISTORE, range.lo().slot());
      code.store(range.slot());
    } else if (target instanceof Cell.Unboxed number) {
      code.store(number.boxSlot());
      code.local(Opcodes.LSTORE, number.slot());
    } else {
      code.store(((Cell.Single) target).slot());
    }
  }
}
