package refal.compiler.vm.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Variable;
import refal.compiler.vm.Side;

/**
 * A sentence part of the way through its match. This class does all that is known at compile time;
 * the holes that it leaves need {@link Step}s.
 */
final class Row {
  private static final List<Side> SIDES = List.of(Side.LEFT, Side.RIGHT);

  final List<Item> pattern;
  final List<Hole> holes = new ArrayList<>();
  final Map<Variable, List<Item>> bound = new LinkedHashMap<>();

  /** Its place among the sentences. */
  final int index;

  private final Scope scope;
  private boolean impossible;
  private @Nullable List<Step> steps;
  int openings;
  int sharedSteps;

  Row(int index, List<Item> subject, List<Item> pattern, Scope scope) {
    this.index = index;
    this.pattern = pattern;
    this.scope = scope;
    holes.add(new Hole(subject, pattern, false, 0, false));
    simplify(0, 1);
  }

  Row(Row original) {
    index = original.index;
    pattern = original.pattern;
    scope = original.scope;
    impossible = original.impossible;
    holes.addAll(original.holes);
    bound.putAll(original.bound);
  }

  /** Whether the match is known to fail. */
  boolean isImpossible() {
    return impossible;
  }

  /** The steps that it can take next, the best first. None opens a variable. */
  List<Step> steps() {
    if (steps == null) {
      steps = Step.of(this);
    }
    return steps;
  }

  /** The value of an item that is a variable and has one. */
  @Nullable List<Item> valueOf(Item item) {
    if (!(item instanceof Variable variable)) {
      return null;
    }
    List<Item> value = bound.get(variable);
    return value == null ? scope.find(variable) : value;
  }

  boolean isFree(Item item) {
    return item instanceof Variable && valueOf(item) == null;
  }

  /**
   * A cell of the format {@code n} that faces a term of the pattern, and that would have to be
   * joined with its neighbours for want of knowing that it is one term. Null if there is none.
   */
  @Nullable Variable numberInTheWay() {
    for (Hole hole : holes) {
      if (hole.subject().size() <= 1 || hole.pattern().isEmpty()) {
        continue;
      }
      for (Side side : SIDES) {
        Item piece = Hole.end(hole.subject(), side);
        if (Items.is(piece, Variable.Type.N) && Items.isTerm(hole.end(side))) {
          return (Variable) piece;
        }
      }
    }
    return null;
  }

  /** A copy in whose holes one cell stands for another. */
  Row withCell(Variable old, Variable replacement) {
    Row copy = new Row(this);
    copy.holes.replaceAll(
        hole ->
            hole.withSubject(
                Items.mapVariables(hole.subject(), cell -> cell.equals(old) ? replacement : cell)));
    copy.simplify(0, holes.size());
    return copy;
  }

  Hole newHole(List<Item> subject, List<Item> part) {
    return new Hole(subject, part, false, openings, false);
  }

  /** Puts other holes, in the order of the text, in place of one. */
  void replace(int at, List<Hole> replacement) {
    holes.remove(at);
    holes.addAll(at, replacement);
    steps = null;
    simplify(at, replacement.size());
  }

  /** Only new holes can be simpler, since a value for a variable never spares a hole a command. */
  private void simplify(int from, int count) {
    int settled = holes.size() - from - count;
    for (int at = from; at < holes.size() - settled && !impossible; ) {
      List<Hole> simpler = simplify(holes.get(at));
      if (simpler == null) {
        at++;
      } else {
        holes.remove(at);
        holes.addAll(at, simpler);
      }
    }
  }

  /** What a hole comes down to, or null if it takes a command to get further. */
  private @Nullable List<Hole> simplify(Hole hole) {
    List<Item> subject = hole.subject();
    List<Item> part = hole.pattern();
    if (part.size() == 1 && isFree(part.get(0)) && Formats.split(part, subject) != null) {
      return bind((Variable) part.get(0), subject);
    }
    if (hole.isTermToTerm()) {
      return simplifyTerm(subject.get(0), part.get(0));
    }
    if (subject.isEmpty() || part.isEmpty()) {
      return simplifyEmpty(hole);
    }
    for (Side side : SIDES) {
      Item piece = Hole.end(subject, side);
      if (Items.isTerm(piece) && Items.isTerm(hole.end(side))) {
        Hole term = newHole(List.of(piece), List.of(hole.end(side)));
        Hole rest = hole.remainder(Hole.without(subject, side, 1), side, 1);
        return side == Side.LEFT ? List.of(term, rest) : List.of(rest, term);
      }
    }
    return null;
  }

  /** A value that is needed twice is built first, so that it is built once. */
  private @Nullable List<Hole> bind(Variable variable, List<Item> value) {
    boolean isBuilt = value.size() == 1 && value.get(0) instanceof Variable;
    if (!isBuilt
        && scope.occurrences().isReused(variable)
        && (!Items.areConstant(value) || Items.areTooLongToCopy(value))) {
      return null;
    }
    bound.put(variable, value);
    return List.of();
  }

  private @Nullable List<Hole> simplifyTerm(Item piece, Item wanted) {
    if (valueOf(wanted) != null) {
      return null;
    }
    List<Item> content = Items.content(wanted);
    if (piece instanceof Variable) {
      return content != null && Items.isSymbol(piece) ? decide(false) : null;
    }
    if (content != null && Items.areAlikeBrackets(wanted, piece)) {
      return List.of(newHole(Objects.requireNonNull(Items.content(piece)), content));
    }
    return decide(wanted instanceof Item.Symbol && wanted.equals(piece));
  }

  private @Nullable List<Hole> simplifyEmpty(Hole hole) {
    List<Item> items = hole.subject().isEmpty() ? hole.pattern() : hole.subject();
    for (Item item : items) {
      if (Items.isTerm(item) || Items.is(item, Variable.Type.V)) {
        return decide(false);
      }
    }
    if (items.size() == 1) {
      return null;
    }
    List<Hole> parts = new ArrayList<>();
    for (Item item : items) {
      parts.add(
          hole.subject().isEmpty()
              ? newHole(List.of(), List.of(item))
              : newHole(List.of(item), List.of()));
    }
    return parts;
  }

  private List<Hole> decide(boolean matches) {
    impossible |= !matches;
    return List.of();
  }
}
