package refal.compiler.jvm.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** The state of the virtual machine at a command, as far as it is known at compile time. */
final class Frame {
  /** A place in the method, and the state there once some jump to it has been written. */
  static final class Landing {
    final Label label = new Label();
    @Nullable Frame frame;
    boolean isReached;
  }

  /** Open alternatives or traps, the latest first. */
  record Handlers(Landing landing, @Nullable Handlers older) {}

  /** An expression in the slots of a search's head, and whether that uses it as a stack. */
  record Carried(refal.compiler.vm.Label head, Cell.Range range, boolean isStack) {}

  final List<Cell> cells;
  @Nullable Handlers alternatives;
  @Nullable Handlers traps;

  /** Slots are written once on any path, so all from here on are free. */
  int nextSlot;

  boolean isRare;
  @Nullable KnownTerms neighbours;

  /** The expressions that the searches around this place carry from round to round. */
  List<Carried> carried = List.of();

  Frame(List<Cell> cells, int nextSlot) {
    this.cells = new ArrayList<>(cells);
    this.nextSlot = nextSlot;
  }

  Frame copy() {
    Frame copy = new Frame(cells, nextSlot);
    copy.alternatives = alternatives;
    copy.traps = traps;
    copy.isRare = isRare;
    copy.neighbours = neighbours;
    copy.carried = carried;
    return copy;
  }

  @Nullable Carried carriedAt(int slot) {
    for (Carried value : carried) {
      if (value.range().slot() == slot) {
        return value;
      }
    }
    return null;
  }

  int newSlot() {
    return nextSlot++;
  }

  int newSlots(int count) {
    nextSlot += count;
    return nextSlot - count;
  }

  Cell get(int distance) {
    return cells.get(cells.size() - 1 - distance);
  }

  void set(int distance, Cell cell) {
    cells.set(cells.size() - 1 - distance, cell);
  }

  void push(Cell cell) {
    cells.add(cell);
  }

  Cell pop() {
    return cells.remove(cells.size() - 1);
  }

  /** Takes the top cells off, and gives them with the deepest first. */
  List<Cell> pop(int count) {
    List<Cell> top = cells.subList(cells.size() - count, cells.size());
    List<Cell> taken = new ArrayList<>(top);
    top.clear();
    return taken;
  }

  /** Where a failure goes. The caller is about to write a jump there. */
  Label failure() {
    Landing landing = Objects.requireNonNull(alternatives).landing();
    landing.isReached = true;
    return landing.label;
  }
}
