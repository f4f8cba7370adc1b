package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import refal.compiler.analysis.References;
import refal.compiler.analysis.Results;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Rewriter;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;
import refal.compiler.natives.BuiltIns;
import refal.compiler.natives.NativeClass;
import refal.runtime.link.Gathering;

/**
 * Hands what has been gathered on to the next loop of {@link Accumulate}, whose value would be
 * copied after it. A walk over a tree then writes each term of its result once, not once a level.
 *
 * <pre>
 * e.#Left '(' &lt;Show#loop () t.A&gt;      becomes      &lt;Show#loop (e.#Left '(') t.A&gt;
 * </pre>
 */
final class Relay extends Rewriter {
  static final Name EXTEND = new Name(BuiltIns.SYSTEM, "Extend");

  /** The loops whose first parameter is what stands to the left of their value. */
  private final Set<Name> loops;

  private Relay(Set<Name> loops) {
    this.loops = loops;
  }

  static Program run(Program program, Set<Name> loops) {
    Program linked = program.with(NativeClass.builtIn(BuiltIns.SYSTEM, Gathering.class).values());
    return linked.with(linked.map(new Relay(loops)::definition));
  }

  @Override
  public Definition definition(Definition function) {
    Definition changed =
        References.of(function).callsAny(loops) ? super.definition(function) : function;
    return loops.contains(function.name())
        ? changed.withSentences(Results.replace(changed.sentences(), this::ending))
        : changed;
  }

  private Path ending(Path.Result result) {
    List<Item> items = result.items();
    return !items.isEmpty() && isGathered(items.get(0))
        ? new Path.Result(extended(items), result.position())
        : result;
  }

  @Override
  public Item item(Item item) {
    Item relayed = super.item(item);
    if (!(relayed instanceof Item.Call call) || !loops.contains(call.function())) {
      return relayed;
    }
    List<Item> left = leftOf(call);
    // The back end sees to a parameter that gains one item, and knows where the loop found that.
    boolean isStep = left.size() == 2 && left.get(0) instanceof Variable;
    return left.isEmpty() || !isGathered(left.get(0)) || isStep ? call : withLeft(call, left);
  }

  private static List<Item> leftOf(Item.Call loop) {
    return ((Item.Brackets) loop.argument().get(0)).content();
  }

  private static Item withLeft(Item.Call loop, List<Item> gathered) {
    List<Item> argument = new ArrayList<>(loop.argument());
    argument.set(0, new Item.Brackets(extended(gathered)));
    return new Item.Call(loop.function(), argument, loop.position());
  }

  /** What precedes the first gathered value may be a part of a format, and stays outside. */
  @Override
  public List<Item> items(List<Item> items) {
    List<Item> relayed = new ArrayList<>();
    int first = -1;
    for (Item item : super.items(items)) {
      if (first >= 0 && item instanceof Item.Call call && beginsEmpty(call)) {
        List<Item> gathered = relayed.subList(first, relayed.size());
        Item next = withLeft(call, gathered);
        gathered.clear();
        relayed.add(next);
      } else {
        first = first < 0 && isGathered(item) ? relayed.size() : first;
        relayed.add(item);
      }
    }
    return relayed;
  }

  /** Items that start with a gathered value, which grows in place by the others. */
  private static List<Item> extended(List<Item> items) {
    if (items.size() == 1) {
      return List.copyOf(items);
    }
    List<Item> gathered = List.of(new Item.Brackets(List.of(items.get(0))));
    List<Item> argument = Items.concat(gathered, items.subList(1, items.size()));
    return List.of(new Item.Call(EXTEND, List.copyOf(argument), Position.NONE));
  }

  private boolean isGathered(Item item) {
    return item instanceof Variable variable
        ? Accumulate.isLeft(variable)
        : item instanceof Item.Call call && loops.contains(call.function());
  }

  private boolean beginsEmpty(Item.Call call) {
    return loops.contains(call.function()) && leftOf(call).isEmpty();
  }
}
