package refal.compiler.vm.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Variable;
import refal.compiler.vm.Side;

/**
 * A part of a pattern, and the pieces that it has yet to be matched with.
 *
 * @param measured whether the length is known to be enough for the pattern
 * @param opening how many variables had been opened when this part was cut out
 * @param trailing whether it is what that opening left, and not the inside of some brackets
 */
record Hole(
    List<Item> subject, List<Item> pattern, boolean measured, int opening, boolean trailing) {
  /** The subject, if it is a single cell. */
  @Nullable Variable cell() {
    return subject.size() == 1 && subject.get(0) instanceof Variable cell ? cell : null;
  }

  /** Whether one term of the pattern faces something that travels as one term. */
  boolean isTermToTerm() {
    return subject.size() == 1
        && pattern.size() == 1
        && Items.isTerm(pattern.get(0))
        && !(subject.get(0) instanceof Variable cell && cell.type().isSequence());
  }

  Item end(Side side) {
    return end(pattern, side);
  }

  static Item end(List<Item> items, Side side) {
    return items.get(side == Side.LEFT ? 0 : items.size() - 1);
  }

  /** What is left when some items are gone from one end of the pattern. */
  Hole remainder(List<Item> rest, Side side, int items) {
    return new Hole(rest, without(pattern, side, items), measured, opening, trailing);
  }

  Hole withSubject(List<Item> pieces) {
    return new Hole(pieces, pattern, measured, opening, trailing);
  }

  static List<Item> without(List<Item> items, Side side, int count) {
    return side == Side.LEFT
        ? items.subList(count, items.size())
        : items.subList(0, items.size() - count);
  }
}
