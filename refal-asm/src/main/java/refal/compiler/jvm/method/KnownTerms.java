package refal.compiler.jvm.method;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Item;
import refal.compiler.core.Variable;
import refal.compiler.vm.Side;

/**
 * The terms that a match has seen in a store, the latest first. Results often put back what their
 * pattern took off, and then the range only has to be widened again.
 *
 * @param position where the term is
 * @param term a cell that is known to equal it
 */
record KnownTerms(int storeSlot, Cell.Bound position, Cell term, @Nullable KnownTerms older) {
  /** Notes the term at one end of a range. */
  static KnownTerms with(@Nullable KnownTerms known, Cell.Range range, Side side, Cell term) {
    return new KnownTerms(
        range.slot(), side == Side.LEFT ? range.lo() : range.hi().plus(-1), term, known);
  }

  /** Notes that a term that was seen equals another cell. */
  static @Nullable KnownTerms alsoAs(@Nullable KnownTerms known, Cell term, Cell alias) {
    for (KnownTerms seen = known; seen != null; seen = seen.older) {
      if (isSame(seen.term, term)) {
        return new KnownTerms(seen.storeSlot, seen.position, alias, known);
      }
    }
    return known;
  }

  /** Brackets around a cell. If a match took just this out of brackets, those serve again. */
  static Cell enclose(Frame frame, Cell content, Item.@Nullable FunctionRef tag, Loop loop) {
    Cell found = content;
    if (!(content instanceof Cell.Range) && frame.neighbours != null) {
      List<Cell> terms = ConcatWriter.parts(content);
      found = Objects.requireNonNullElse(inParameter(frame.neighbours, terms, loop), content);
      for (Cell cell : frame.cells) {
        // Where sentences share their first tests, only the rest has been measured.
        if (cell instanceof Cell.Range range && range.baseLength() == terms.size()) {
          Cell.Range whole = Cell.Range.whole(range.slot()).withLength(terms.size(), true);
          found = isMadeOf(frame.neighbours, whole, terms) ? whole : found;
        }
      }
    }
    return tag == null && found instanceof Cell.Range range && range.isWhole()
        ? new Cell.Single(range.slot(), Variable.Type.T)
        : new Cell.Enclosed(found, tag);
  }

  /**
   * The terms, if they or all but the first are what a parameter holds. A format may have taken
   * just these out of brackets, which the runtime then finds again.
   */
  private static @Nullable Cell inParameter(KnownTerms known, List<Cell> terms, Loop loop) {
    for (Cell cell : loop.parameters) {
      if (cell instanceof Cell.Range whole && !loop.holdsStack(whole.slot())) {
        for (int first = 0; first < Math.min(2, terms.size() - 1); first++) {
          List<Cell> held = terms.subList(first, terms.size());
          if (areAt(known, held, whole, whole.lo())) {
            Cell range =
                whole.part(Side.LEFT, whole.lo().plus(held.size())).withLength(held.size(), true);
            return first == 0 ? range : new Cell.Joined(terms.get(0), range);
          }
        }
      }
    }
    return null;
  }

  private static boolean isMadeOf(KnownTerms known, Cell.Range range, List<Cell> terms) {
    for (int i = 0; i < terms.size(); i++) {
      List<Cell> term = terms.subList(i, i + 1);
      if (!areAt(known, term, range, range.lo().plus(i))
          && !areAt(known, term, range, range.hi().plus(i - terms.size()))) {
        return false;
      }
    }
    return true;
  }

  /** A range that is known to hold just these terms, if there is one. */
  static Cell.@Nullable Range find(@Nullable KnownTerms known, List<Cell> terms) {
    for (KnownTerms seen = known; seen != null; seen = seen.older) {
      Cell.Bound end = seen.position.plus(terms.size());
      Cell.Range range = new Cell.Range(seen.storeSlot, seen.position, end, terms.size(), true);
      if (isSame(seen.term, terms.get(0)) && areAt(known, terms, range, seen.position)) {
        return range;
      }
    }
    return null;
  }

  /** The concatenation of two cells, with whatever lies side by side in a store as one range. */
  static Cell join(@Nullable KnownTerms known, Cell left, Cell right) {
    if (left instanceof Cell.Joined joined) {
      Cell end = merge(known, joined.right(), right);
      return end == null ? new Cell.Joined(left, right) : join(known, joined.left(), end);
    }
    Cell whole = merge(known, left, right);
    return whole == null ? new Cell.Joined(left, right) : whole;
  }

  private static Cell.@Nullable Range merge(@Nullable KnownTerms known, Cell left, Cell right) {
    if (left instanceof Cell.Range a && right instanceof Cell.Range b) {
      return a.slot() == b.slot() && a.hi().isSame(b.lo()) ? a.part(Side.LEFT, b.hi()) : null;
    }
    if (right instanceof Cell.Range range) {
      List<Cell> terms = ConcatWriter.parts(left);
      return areAt(known, terms, range, range.lo().plus(-terms.size()))
          ? range.drop(Side.LEFT, -terms.size())
          : null;
    }
    if (left instanceof Cell.Range range) {
      List<Cell> terms = ConcatWriter.parts(right);
      return areAt(known, terms, range, range.hi()) ? range.drop(Side.RIGHT, -terms.size()) : null;
    }
    return null;
  }

  private static boolean areAt(
      @Nullable KnownTerms known, List<Cell> terms, Cell.Range range, Cell.Bound first) {
    for (int i = 0; i < terms.size(); i++) {
      KnownTerms seen = known;
      while (seen != null
          && !(seen.storeSlot == range.slot()
              && seen.position.isSame(first.plus(i))
              && isSame(seen.term, terms.get(i)))) {
        seen = seen.older;
      }
      if (seen == null) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSame(Cell a, Cell b) {
    if (a instanceof Cell.Constant x && b instanceof Cell.Constant y) {
      return y.items().size() == 1
          && x.items().get(0) instanceof Item.Symbol symbol
          && symbol.equals(y.items().get(0));
    }
    return a instanceof Cell.Single x && b instanceof Cell.Single y && x.slot() == y.slot();
  }
}
