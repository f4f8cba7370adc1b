package refal.compiler.passes.optimise;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import refal.compiler.analysis.StaticMatch;
import refal.compiler.analysis.Weight;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;

/**
 * Bounds the inlining of a recursion over data that its call spells out. It is unrolled until only
 * its value is left, or not at all.
 *
 * <pre>
 * Swap { (t.A t.B) e.R = (t.B t.A) &lt;Swap e.R&gt;; = }
 *
 * &lt;Swap (1 s.X) (2 3)&gt;    becomes    (s.X 1) (3 2)
 * </pre>
 */
final class Unrolling {
  private static final int HEAVIEST_FUNCTION = 100;
  private static final int LARGEST_ARGUMENT = 100;
  private static final int LARGEST_VALUE = 2 * LARGEST_ARGUMENT;
  private static final int MOST_ROUNDS = 16;

  /** How much more than its call the value may weigh. */
  private static final int GROWTH = 12;

  /** Those of the arguments of the rounds that are open, the innermost first. */
  private final Deque<Integer> sizes = new ArrayDeque<>();

  private int roundsLeft;

  /** How many rounds are open. */
  int depth() {
    return sizes.size();
  }

  /** Each round has to use up some of the argument. */
  boolean mayTry(Item.Call call, Definition function) {
    Integer last = sizes.peek();
    return Weight.of(function) <= HEAVIEST_FUNCTION
        && (last == null || roundsLeft > 0)
        && Items.arePassive(call.argument())
        && Items.size(call.argument()) < (last == null ? LARGEST_ARGUMENT : last);
  }

  /** The value of a call, given the sentences that may match, or else the call itself. */
  List<Item> round(Item.Call call, List<Row> rows, Supplier<List<Item>> inlining) {
    if (rows.size() != 1 || rows.get(0).match(call.argument()) != StaticMatch.ALWAYS) {
      return List.of(call);
    }
    boolean isFirst = sizes.isEmpty();
    roundsLeft = isFirst ? MOST_ROUNDS : roundsLeft - 1;
    sizes.push(Items.size(call.argument()));
    List<Item> value = inlining.get();
    sizes.pop();
    boolean serves =
        Items.arePassive(value)
            && Items.size(value) <= LARGEST_VALUE
            && (!isFirst || Weight.of(value) <= Weight.of(List.of(call)) + GROWTH);
    return serves ? value : List.of(call);
  }
}
