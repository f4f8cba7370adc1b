package refal.compiler.jvm.method;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Item;
import refal.compiler.core.Variable;
import refal.runtime.Kinds;
import refal.runtime.TableScans;

/** Chooses what a search skips to, among the values that its {@link Lookahead} compares. */
final class KeyChoice {
  private static final int NONE = TableScans.NONE;

  /**
   * A value that must come next, or that the next term must hold. Two terms side by side there are
   * one {@link Cell.Joined}.
   *
   * @param place where that term holds it (see {@link TableScans#place}), or -1
   */
  record Key(Cell value, int place) {
    /**
     * Tables are searched for what varies; their constants are the same in most entries. A symbol
     * beside a longer key, as in {@code (s.Type e.Name)}, has few values too.
     */
    private static int worthOf(Cell value) {
      if (value instanceof Cell.Constant constant) {
        return constant.items().isEmpty() ? 0 : 1;
      } else if (value instanceof Cell.Joined pair) {
        return 1 + Math.max(worthOf(pair.left()), worthOf(pair.right()));
      }
      return value instanceof Cell.Single single && single.type() == Variable.Type.S ? 2 : 4;
    }

    private int worth() {
      return worthOf(value);
    }

    boolean isConstant() {
      return value instanceof Cell.Constant;
    }

    /** The key as {@code TagScans} takes it, or null if it is no tag. */
    @Nullable Item tag() {
      if (!(value instanceof Cell.Constant constant)) {
        return null;
      }
      boolean isAll = place == TableScans.WHOLE_ENTRY;
      if (constant.items().isEmpty()) {
        return isAll ? new Item.Brackets(List.of()) : null;
      }
      return (isAll || place == TableScans.FIRST_TERM)
              && constant.items().get(0) instanceof Item.Literal first
              && first.value().size <= Kinds.CHAR
          ? first
          : null;
    }
  }

  /** See {@link TableScans#place}. */
  record Place(int inner, int before, int after) {
    boolean isKnown() {
      return before != NONE || after != NONE;
    }

    int packed() {
      return TableScans.place(inner, before, after);
    }
  }

  /** A value that the next term must hold. */
  record Held(Cell value, Place place) {}

  private final List<Held> varyingTerms = new ArrayList<>();
  private @Nullable Key best;

  @Nullable Key best() {
    return best;
  }

  /** Notes a value that the next term must hold, or with no place, that must come next. */
  void found(Cell value, @Nullable Place place) {
    if (place != null && !place.isKnown()) {
      return;
    }
    offer(value, place);
    if (place != null && CellLoader.isTerm(value) && !(value instanceof Cell.Constant)) {
      Held held = new Held(value, place);
      for (Held other : varyingTerms) {
        offerPair(other, held);
        offerPair(held, other);
      }
      varyingTerms.add(held);
    }
  }

  /** A key between two known distances has one set of hashes, rather than one for each length. */
  void narrow(Held found, Place exact) {
    if (best != null && best.place() == found.place().packed()) {
      best = new Key(found.value(), exact.packed());
    }
  }

  private void offerPair(Held first, Held second) {
    Place left = first.place();
    Place right = second.place();
    boolean areNeighbours =
        (right.before() != NONE && left.before() + 1 == right.before())
            || (left.after() != NONE && right.after() + 1 == left.after());
    if (areNeighbours && left.inner() == right.inner()) {
      offer(
          new Cell.Joined(first.value(), second.value()),
          new Place(left.inner(), left.before(), right.after()));
    }
  }

  private void offer(Cell value, @Nullable Place place) {
    Key next = new Key(value, place == null ? -1 : place.packed());
    if ((place != null || next.worth() > 0) && (best == null || next.worth() > best.worth())) {
      best = next;
    }
  }
}
