package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.List;
import refal.compiler.analysis.Shape;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;

/**
 * Chooses the input format of a function. Any format that covers all the patterns is right, since
 * an argument that does not fit it matches none of them, and so is any that covers all the calls.
 * The best one has the calls build least.
 */
final class InputFormat {
  /** What a call passes, with no calls in it, and how much the call counts. */
  record Argument(List<Item> items, int weight) {}

  /** A recursive call stands for many. */
  static final int RECURSIVE_WEIGHT = 4;

  private final List<List<Item>> patterns;
  private final List<Argument> arguments;
  private final int depth;

  /** The length of all the patterns, or -1 if they differ or vary. */
  private final int fixedLength;

  private InputFormat(List<List<Item>> patterns, List<Argument> arguments, int depth) {
    this.patterns = patterns;
    this.arguments = arguments;
    this.depth = depth;
    int length = patterns.get(0).size();
    for (List<Item> pattern : patterns) {
      length = pattern.size() == length && Shape.leftRun(pattern) == length ? length : -1;
    }
    this.fixedLength = length;
  }

  static List<Item> choose(List<List<Item>> patterns, List<Argument> arguments) {
    return patterns.isEmpty()
        ? Signature.anyExpression()
        : new InputFormat(patterns, arguments, 0).choose();
  }

  /** The same where these are all the calls, so that a catch-all sentence need not spoil it. */
  static List<Item> chooseForAllCalls(List<List<Item>> patterns, List<Argument> arguments) {
    List<Item> byPatterns = choose(patterns, arguments);
    int most = 0;
    for (List<Item> pattern : patterns) {
      most = Math.max(most, termsAtEnds(pattern));
    }
    List<List<Item>> covered = new ArrayList<>();
    for (List<Item> pattern : patterns) {
      if (termsAtEnds(pattern) == most) {
        covered.add(pattern);
      }
    }
    if (covered.size() == patterns.size()) {
      return byPatterns;
    }
    for (Argument argument : arguments) {
      covered.add(argument.items());
    }
    List<Item> byCalls = choose(covered, arguments);
    return Items.variables(byCalls).size() > Items.variables(byPatterns).size()
        ? byCalls
        : byPatterns;
  }

  private static int termsAtEnds(List<Item> pattern) {
    return Math.min(pattern.size(), Shape.leftRun(pattern) + Shape.rightRun(pattern));
  }

  private List<Item> choose() {
    int maxLeft = Formats.LONGEST_END;
    int maxRight = Formats.LONGEST_END;
    int maxBoth = Integer.MAX_VALUE;
    for (List<Item> pattern : patterns) {
      int left = Shape.leftRun(pattern);
      int right = Shape.rightRun(pattern);
      maxLeft = Math.min(maxLeft, left);
      maxRight = Math.min(maxRight, right);
      maxBoth = Math.min(maxBoth, termsAtEnds(pattern));
    }
    int bestLeft = 0;
    int bestRight = 0;
    long bestCost = Long.MAX_VALUE;
    for (int right = 0; right <= Math.min(maxRight, maxBoth); right++) {
      for (int left = 0; left <= Math.min(maxLeft, maxBoth - right); left++) {
        long cost = 0;
        for (Argument argument : arguments) {
          cost += (long) argument.weight() * cost(argument.items(), left, right);
        }
        if (cost < bestCost || (cost == bestCost && right == 0 && left == fixedLength)) {
          bestCost = cost;
          bestLeft = left;
          bestRight = right;
        }
      }
    }
    return format(bestLeft, bestRight);
  }

  /** Roughly what a call has to build and to match, if so many terms at each end go apart. */
  private int cost(List<Item> items, int left, int right) {
    int fromLeft = given(items, left, true);
    int fromRight = Math.min(given(items, right, false), items.size() - fromLeft);
    List<Item> middle = items.subList(fromLeft, items.size() - fromRight);
    if (fromLeft == left
        && fromRight == right
        && (left + right != fixedLength || middle.isEmpty())) {
      return buildingCost(middle);
    }
    // A number that may be long cannot be told from its neighbours without building them all.
    for (int i = 0; i < items.size(); i++) {
      if ((i < fromLeft || i >= items.size() - fromRight) && !Items.isTerm(items.get(i))) {
        return buildingCost(items) + 2;
      }
    }
    return buildingCost(middle) + 1;
  }

  private static int buildingCost(List<Item> items) {
    if (items.size() == 1) {
      return isSingle(items.get(0)) ? 2 : 0;
    }
    return 3 * items.size();
  }

  /** How many of the wanted terms at one end a call has at hand. */
  private int given(List<Item> items, int wanted, boolean atLeft) {
    int count = 0;
    while (count < Math.min(wanted, items.size())) {
      Item item = items.get(atLeft ? count : items.size() - 1 - count);
      // Only a function's own top level can be regrouped if a number turns out to be long.
      if (!(depth == 0 ? isSingle(item) : Items.isTerm(item))) {
        break;
      }
      count++;
    }
    return count;
  }

  private static boolean isSingle(Item item) {
    return Items.isTerm(item) || Items.is(item, Variable.Type.N);
  }

  private List<Item> format(int left, int right) {
    List<Item> format = new ArrayList<>();
    for (int i = 0; i < left; i++) {
      format.add(term(i, true));
    }
    if (left + right != fixedLength) {
      format.add(Variable.anonymous(isNumberLike(left, right) ? Variable.Type.N : Variable.Type.E));
    }
    for (int i = right - 1; i >= 0; i--) {
      format.add(term(i, false));
    }
    if (left + right != fixedLength && Formats.elastic(format) != left) {
      format.set(left, Variable.anonymous(Variable.Type.E));
    }
    return format;
  }

  /** Whether the middle is passed on whole, and is one term in some calls and no more in any. */
  private boolean isNumberLike(int left, int right) {
    for (List<Item> pattern : patterns) {
      if (pattern.size() > left + 1 + right) {
        return false;
      }
    }
    boolean single = false;
    for (Argument argument : arguments) {
      List<Item> items = argument.items();
      if (items.size() != left + 1 + right) {
        return false;
      }
      single |= isSingle(items.get(left));
    }
    return single;
  }

  private Item term(int index, boolean atLeft) {
    boolean symbols = true;
    List<List<Item>> contents = new ArrayList<>();
    for (List<Item> pattern : patterns) {
      Item item = pattern.get(atLeft ? index : pattern.size() - 1 - index);
      symbols &= Items.isSymbol(item);
      if (item instanceof Item.Brackets brackets) {
        contents.add(brackets.content());
      }
    }
    List<Argument> inner = new ArrayList<>();
    int votesForBrackets = 0;
    for (Argument argument : arguments) {
      List<Item> items = argument.items();
      Item item = null;
      if (given(items, index + 1, atLeft) > index) {
        item = items.get(atLeft ? index : items.size() - 1 - index);
        if (!Items.isTerm(item)) {
          return Variable.anonymous(Variable.Type.N);
        }
        symbols &= Items.isSymbol(item);
      }
      votesForBrackets += item instanceof Item.Brackets ? argument.weight() : -argument.weight();
      inner.add(
          new Argument(
              item instanceof Item.Brackets brackets
                  ? brackets.content()
                  : Signature.anyExpression(),
              argument.weight()));
    }
    if (contents.size() < patterns.size() || votesForBrackets < 0) {
      return Variable.anonymous(symbols ? Variable.Type.S : Variable.Type.T);
    }
    return new Item.Brackets(
        depth == Formats.DEEPEST
            ? Signature.anyExpression()
            : new InputFormat(contents, inner, depth + 1).choose());
  }
}
