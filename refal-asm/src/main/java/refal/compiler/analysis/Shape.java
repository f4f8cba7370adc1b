package refal.compiler.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Variable;
import refal.runtime.Char;

/**
 * The lattice of result formats. A shape is a format of a few variables and brackets; null stands
 * for no value at all.
 */
public final class Shape {
  /** More constants in a row than this are a table, which is one object unless it is split. */
  private static final int LONGEST_RECORD = 8;

  private static final Item S = Variable.anonymous(Variable.Type.S);
  private static final Item T = Variable.anonymous(Variable.Type.T);
  private static final Item E = Variable.anonymous(Variable.Type.E);
  private static final Item N = Variable.anonymous(Variable.Type.N);
  private static final Item BRACKETS = new Item.Brackets(List.of(E));

  /** The value of an arithmetic function. Unlike another {@code n}, it is never empty. */
  public static final Item NUMBER = Variable.anonymous(Variable.Type.N);

  private Shape() {}

  /** The shape of items that hold no calls. */
  public static List<Item> of(List<Item> items) {
    return of(items, 0);
  }

  /** The same, looking into brackets down to a depth. Those below have the shape {@code (e)}. */
  public static List<Item> of(List<Item> items, int depth) {
    List<Item> inside = new ArrayList<>(items);
    inside.replaceAll(
        item ->
            item instanceof Item.Brackets brackets
                ? depth == 0 ? BRACKETS : new Item.Brackets(of(brackets.content(), depth - 1))
                : item);
    int left = structure(items, 0, 1, items.size());
    int right = structure(items, items.size() - 1, -1, items.size() - left);
    return combine(inside, inside, left, right, left + right < items.size());
  }

  /**
   * The items with terms for the numbers near their start, where a later item can take what a long
   * one has too many. Those between are then known only to be terms. The lowering does not know
   * even that, and tests the numbers.
   */
  static List<Item> withLeadingTerms(List<Item> items) {
    List<Item> known = new ArrayList<>(items);
    known.replaceAll(
        item ->
            item instanceof Item.Brackets brackets
                ? new Item.Brackets(withLeadingTerms(brackets.content()))
                : item);
    int first = leftRun(items);
    int last = items.size() - 1 - rightRun(items);
    for (int i = first;
        i < last && (NUMBER.equals(items.get(i)) || Items.isTerm(items.get(i)));
        i++) {
      known.set(i, T);
    }
    return known;
  }

  /** How many terms from one end on are worth handing over one by one. */
  private static int structure(List<Item> items, int end, int step, int available) {
    int count = 0;
    int constants = 0;
    while (count < Math.min(available, Formats.LONGEST_END)
        && isStructure(items, end + count * step)) {
      constants = Items.isConstant(items.get(end + count * step)) ? constants + 1 : 0;
      count++;
      if (constants > LONGEST_RECORD) {
        return count - constants;
      }
    }
    return count;
  }

  /** Text is not structure: nobody wants a message handed over letter by letter. */
  private static boolean isStructure(List<Item> items, int index) {
    return Items.isTerm(items.get(index))
        && !(isCharacter(items, index)
            && (isCharacter(items, index - 1) || isCharacter(items, index + 1)));
  }

  private static boolean isCharacter(List<Item> items, int index) {
    return index >= 0
        && index < items.size()
        && items.get(index) instanceof Item.Literal literal
        && literal.value() instanceof Char;
  }

  /** A shape that covers both. */
  public static @Nullable List<Item> join(@Nullable List<Item> a, @Nullable List<Item> b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    int termsInA = a.size() - (Formats.elastic(a) < 0 ? 0 : 1);
    int termsInB = b.size() - (Formats.elastic(b) < 0 ? 0 : 1);
    if (termsInA == a.size() && termsInB == b.size() && termsInA == termsInB) {
      return combine(a, b, a.size(), 0, false);
    }
    int left = Math.min(leftRun(a), leftRun(b));
    int right = Math.min(Math.min(rightRun(a), rightRun(b)), Math.min(termsInA, termsInB) - left);
    return combine(a, b, left, right, true);
  }

  /** How many items at the left end are single terms. */
  public static int leftRun(List<Item> items) {
    int run = 0;
    while (run < items.size() && Items.isTerm(items.get(run))) {
      run++;
    }
    return run;
  }

  public static int rightRun(List<Item> items) {
    int run = 0;
    while (run < items.size() && Items.isTerm(items.get(items.size() - 1 - run))) {
      run++;
    }
    return run;
  }

  private static List<Item> combine(
      List<Item> a, List<Item> b, int left, int right, boolean elastic) {
    List<Item> shape = new ArrayList<>();
    for (int i = 0; i < left; i++) {
      shape.add(term(a.get(i), b.get(i)));
    }
    if (elastic) {
      shape.add(leavesOneTerm(a, left, right) && leavesOneTerm(b, left, right) ? N : E);
    }
    for (int i = right; i > 0; i--) {
      shape.add(term(a.get(a.size() - i), b.get(b.size() - i)));
    }
    return shape;
  }

  private static boolean leavesOneTerm(List<Item> items, int left, int right) {
    return items.size() == left + 1 + right
        && (Items.isTerm(items.get(left)) || Items.is(items.get(left), Variable.Type.N));
  }

  private static Item term(Item a, Item b) {
    if (Items.isSymbol(a) && Items.isSymbol(b)) {
      return S;
    }
    return a instanceof Item.Brackets x && b instanceof Item.Brackets y
        ? new Item.Brackets(Objects.requireNonNull(join(x.content(), y.content())))
        : T;
  }
}
