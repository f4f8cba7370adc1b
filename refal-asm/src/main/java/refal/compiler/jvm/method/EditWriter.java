package refal.compiler.jvm.method;

import java.util.List;
import org.objectweb.asm.Opcodes;

/** Writes a change in the middle of a loop's stack, which is made in place: see {@code Edits}. */
final class EditWriter {
  private final Code code;
  private final CellLoader load;
  private final Frame frame;

  EditWriter(Code code, CellLoader load, Frame frame) {
    this.code = code;
    this.load = load;
    this.frame = frame;
  }

  /** Joins some parts, of which the first and the last are all that is still used of the stack. */
  Cell.Range edited(List<Cell> parts) {
    Cell.Range before = (Cell.Range) parts.get(0);
    Cell.Range after = (Cell.Range) parts.get(parts.size() - 1);
    Cell middle =
        parts.subList(1, parts.size() - 1).stream()
            .reduce(Cell.Joined::new)
            .orElse(new Cell.Constant(List.of()));
    Cell.Range added = CellLoader.isTerm(middle) ? null : load.toRange(middle, frame);
    load.lend(before);
    load.bound(after.lo());
    load.bound(after.hi());
    if (added == null) {
      load.term(middle);
      code.call(RuntimeMethod.EDIT);
      code.integer(1);
    } else {
      load.range(added);
      code.call(RuntimeMethod.EDIT_ALL);
      load.length(added);
    }
    load.bound(before.hi());
    code.op(Opcodes.IADD);
    load.length(after);
    code.op(Opcodes.IADD);
    Cell.Bound end = Cell.Bound.local(frame.newSlot());
    code.local(Opcodes.ISTORE, end.slot());
    int base = frame.newSlot();
    code.store(base);
    return new Cell.Range(base, before.lo(), end, 0, false);
  }
}
