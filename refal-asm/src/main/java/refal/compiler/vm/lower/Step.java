package refal.compiler.vm.lower;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.Shape;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Variable;
import refal.compiler.vm.Side;

/**
 * One command's worth of progress on a hole. Steps are pure, so rows that need the same one can
 * share it, whatever their order.
 *
 * @param hole the hole's index in its row
 * @param operand the item that the step tests for, if that tells it from its like
 */
record Step(Kind kind, int hole, List<Item> subject, Side side, List<Item> operand, int length) {
  /** What a step does. */
  enum Kind {
    BUILD,
    EXACT_LENGTH,
    LEAST_LENGTH,
    TAKE_TERM,
    TAKE_VALUE,
    IS_TERM,
    IS_SYMBOL,
    IS_BRACKETS,
    IS_CONSTANT,
    IS_VALUE
  }

  /** Constant brackets with more items than this, at all depths, are compared whole. */
  private static final int OPENED_CONSTANT = 6;

  /** So are those in a longer run of constants, as {@code Weight} takes for granted. */
  static final int OPENED_RUN = 4;

  static List<Step> of(Row row) {
    return of(row, Integer.MAX_VALUE);
  }

  /** The best of them, which is all that a row needs when it shares none. */
  static @Nullable Step first(Row row) {
    List<Step> steps = of(row, 1);
    return steps.isEmpty() ? null : steps.get(0);
  }

  private static List<Step> of(Row row, int enough) {
    List<Step> steps = new ArrayList<>();
    List<Step> last = new ArrayList<>();
    for (int at = 0; at < row.holes.size(); at++) {
      Hole hole = row.holes.get(at);
      if (hole.cell() == null) {
        boolean onlyBinds = hole.pattern().size() == 1 && row.isFree(hole.pattern().get(0));
        (onlyBinds ? last : steps).add(plain(Kind.BUILD, at, hole, List.of()));
      } else if (hole.isTermToTerm()) {
        Step step = ofTerm(row, at, hole);
        if (step.kind == Kind.IS_CONSTANT && step.symbol() == null) {
          // Sentences that a program wrote differ in such terms, so nothing is read before this.
          return List.of(step);
        }
        steps.add(step);
      } else if (steps.size() < enough) {
        addForSequence(row, at, hole, steps);
      }
    }
    steps.addAll(last);
    return steps;
  }

  private static Step ofTerm(Row row, int at, Hole hole) {
    Item wanted = hole.pattern().get(0);
    List<Item> value = row.valueOf(wanted);
    if (value != null) {
      return plain(Kind.IS_VALUE, at, hole, value);
    }
    if (wanted instanceof Variable) {
      return plain(Items.isSymbol(wanted) ? Kind.IS_SYMBOL : Kind.IS_TERM, at, hole, List.of());
    }
    return plain(isOpened(wanted) ? Kind.IS_BRACKETS : Kind.IS_CONSTANT, at, hole, hole.pattern());
  }

  /** Whether an item is brackets that are matched by looking inside. */
  static boolean isOpened(Item item) {
    List<Item> content = Items.content(item);
    return content != null && (left(OPENED_CONSTANT, content) >= 0 || !Items.areConstant(content));
  }

  /** A budget less one for each item, counted only until it runs out. */
  private static int left(int budget, List<Item> items) {
    int left = budget - items.size();
    for (int i = 0; i < items.size() && left >= 0; i++) {
      List<Item> content = Items.content(items.get(i));
      left = content == null ? left : left(left, content);
    }
    return left;
  }

  private static void addForSequence(Row row, int at, Hole hole, List<Step> steps) {
    List<Item> pattern = hole.pattern();
    List<Item> whole = pattern.size() == 1 ? row.valueOf(pattern.get(0)) : null;
    if (whole != null && !Items.isTerm(pattern.get(0))) {
      steps.add(plain(Kind.IS_VALUE, at, hole, whole));
      return;
    }
    if (pattern.isEmpty() || (pattern.size() == 1 && Items.is(pattern.get(0), Variable.Type.V))) {
      Kind kind = pattern.isEmpty() ? Kind.EXACT_LENGTH : Kind.LEAST_LENGTH;
      steps.add(new Step(kind, at, hole.subject(), Side.LEFT, List.of(), pattern.size()));
      return;
    }
    if (!hole.measured()) {
      boolean closed = isClosed(pattern);
      int terms = closed ? pattern.size() : Shape.leftRun(pattern) + Shape.rightRun(pattern);
      if (closed || terms > 1) {
        Kind kind = closed ? Kind.EXACT_LENGTH : Kind.LEAST_LENGTH;
        steps.add(new Step(kind, at, hole.subject(), Side.LEFT, List.of(), terms));
      }
    }
    // A test against something known is likelier to fail than one that binds a variable.
    boolean rightFirst =
        row.isFree(hole.end(Side.LEFT)) && !row.isFree(hole.end(Side.RIGHT)) && !isClosed(pattern);
    for (Side side : rightFirst ? List.of(Side.RIGHT, Side.LEFT) : List.of(Side.LEFT, Side.RIGHT)) {
      List<Item> value = row.valueOf(hole.end(side));
      if (Items.isTerm(hole.end(side))) {
        steps.add(new Step(Kind.TAKE_TERM, at, hole.subject(), side, List.of(), 0));
      } else if (value != null) {
        steps.add(new Step(Kind.TAKE_VALUE, at, hole.subject(), side, value, 0));
      }
    }
  }

  private static boolean isClosed(List<Item> pattern) {
    return Shape.leftRun(pattern) == pattern.size();
  }

  private static Step plain(Kind kind, int at, Hole hole, List<Item> operand) {
    return new Step(kind, at, hole.subject(), Side.LEFT, operand, 0);
  }

  /** The symbol that the step tests its cell for, if it is such a step. */
  Item.@Nullable Symbol symbol() {
    return kind == Kind.IS_CONSTANT && operand.get(0) instanceof Item.Symbol symbol ? symbol : null;
  }

  /** Whether one command, if need be a switch among symbols, does both steps. */
  boolean goesWith(Step other) {
    if (kind != other.kind
        || side != other.side
        || length != other.length
        || !areIdentical(subject, other.subject)) {
      return false;
    }
    if (kind == Kind.IS_BRACKETS) {
      return Items.areAlikeBrackets(operand.get(0), other.operand.get(0));
    }
    if (kind == Kind.IS_CONSTANT) {
      return (symbol() != null && other.symbol() != null) || operand.equals(other.operand);
    }
    return areIdentical(operand, other.operand);
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean areIdentical(List<Item> a, List<Item> b) {
    if (a.size() != b.size()) {
      return false;
    }
    for (int i = 0; i < a.size(); i++) {
      if (a.get(i) != b.get(i)) {
        return false;
      }
    }
    return true;
  }
}
