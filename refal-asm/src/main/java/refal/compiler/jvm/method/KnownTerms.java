package refal.compiler.jvm.method;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Item;
import refal.compiler.core.Variable;
import refal.compiler.vm.Side;

/**
 * The terms that a match has seen in a store, the latest first. Results often put back what their
 * pattern took off, and then the range only has to be widened again.
 *
 * @param place where one term is, or several that were compared with a value
 * @param value a cell that is known to equal it
 */
record KnownTerms(Cell.Range place, Cell value, @Nullable KnownTerms older) {
  /** Notes the term at one end of a range. */
  static KnownTerms with(@Nullable KnownTerms known, Cell.Range range, Side side, Cell term) {
    Cell.Range place = range.part(side, range.end(side).plus(side == Side.LEFT ? 1 : -1));
    return new KnownTerms(place, term, known);
  }

  /** Notes that a term that was seen equals another cell. */
  static @Nullable KnownTerms alsoAs(@Nullable KnownTerms known, Cell term, Cell alias) {
    Cell.Range place = placeOf(known, term);
    return place == null ? known : new KnownTerms(place, alias, known);
  }

  /** Notes that a range equals another, or a long constant, as a repeated variable does. */
  static @Nullable KnownTerms withEqual(@Nullable KnownTerms known, Cell.Range place, Cell value) {
    if (CellLoader.isSingle(value)) {
      return known;
    }
    if (place.isWhole()
        && asWhole(known, value) instanceof Cell.Range earlier
        && earlier.isWhole()) {
      known = alsoAs(known, bracketsOf(earlier), bracketsOf(place));
    }
    return new KnownTerms(place, value, known);
  }

  /** What two paths both know, which is what was seen before they parted. */
  @SuppressWarnings("ReferenceEquality")
  static @Nullable KnownTerms common(@Nullable KnownTerms one, @Nullable KnownTerms other) {
    if (one == other) {
      return one;
    }
    Set<KnownTerms> ofOne = Collections.newSetFromMap(new IdentityHashMap<>());
    for (KnownTerms seen = one; seen != null; seen = seen.older) {
      ofOne.add(seen);
    }
    KnownTerms shared = other;
    while (shared != null && !ofOne.contains(shared)) {
      shared = shared.older;
    }
    return shared;
  }

  private static Cell.@Nullable Range placeOf(@Nullable KnownTerms known, Cell value) {
    for (KnownTerms seen = known; seen != null; seen = seen.older) {
      if (isSame(seen.value, value)) {
        return seen.place;
      }
    }
    return null;
  }

  /** A cell, and then the place where it was last found again, if it is a range or a constant. */
  private static List<Cell> formsOf(@Nullable KnownTerms known, Cell cell) {
    Cell.Range place = CellLoader.isSingle(cell) ? null : placeOf(known, cell);
    return place == null ? List.of(cell) : List.of(cell, place);
  }

  /** That place if it is all that some brackets hold, or else the cell itself. */
  private static Cell asWhole(@Nullable KnownTerms known, Cell cell) {
    List<Cell> forms = formsOf(known, cell);
    return forms.get(forms.size() - 1) instanceof Cell.Range place && place.isWhole()
        ? place
        : cell;
  }

  static Cell.Single bracketsOf(Cell.Range whole) {
    return new Cell.Single(whole.slot(), Variable.Type.T);
  }

  /** Brackets around a cell. If a match took just this out of brackets, those serve again. */
  static Cell enclose(Frame frame, Cell content, Item.@Nullable FunctionRef tag, Loop loop) {
    Cell found = asWhole(frame.neighbours, content);
    if (!(found instanceof Cell.Range) && frame.neighbours != null) {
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
        ? bracketsOf(range)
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
      Cell.Bound first = seen.place.lo();
      if (isSame(seen.value, terms.get(0)) && areAt(known, terms, seen.place, first)) {
        return seen.place.part(Side.LEFT, first.plus(terms.size())).withLength(terms.size(), true);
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
    List<Cell> rights = formsOf(known, right);
    for (Cell first : formsOf(known, left)) {
      for (Cell second : rights) {
        Cell.Range both = sideBySide(known, first, second);
        if (both != null) {
          return both;
        }
      }
    }
    return null;
  }

  private static Cell.@Nullable Range sideBySide(
      @Nullable KnownTerms known, Cell left, Cell right) {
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
      KnownTerms seen = CellLoader.isSingle(terms.get(i)) ? known : null;
      while (seen != null
          && !(seen.place.slot() == range.slot()
              && seen.place.lo().isSame(first.plus(i))
              && isSame(seen.value, terms.get(i)))) {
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
      return x.items().equals(y.items());
    } else if (a instanceof Cell.Range x && b instanceof Cell.Range y) {
      return x.isSame(y);
    }
    return a instanceof Cell.Single x && b instanceof Cell.Single y && x.slot() == y.slot();
  }
}
