package refal.compiler.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Sentence;

/**
 * The call that a result makes last, where it stands outside all brackets.
 *
 * @param callee the function, or {@link #INDIRECT}
 */
public record LastCall(List<Item> before, Item call, List<Item> after, Name callee) {
  /** Stands for whichever function an indirect call runs. */
  public static final Name INDIRECT = new Name("", "");

  public static @Nullable LastCall of(Path.Result result) {
    List<Item> items = result.items();
    int at = items.size() - 1;
    while (at >= 0 && Items.isPassive(items.get(at))) {
      at--;
    }
    Item item = at < 0 ? null : items.get(at);
    if (!(item instanceof Item.Call || item instanceof Item.Apply)) {
      return null;
    }
    Name callee = item instanceof Item.Call call ? call.function() : INDIRECT;
    return new LastCall(items.subList(0, at), item, items.subList(at + 1, items.size()), callee);
  }

  private record All(List<LastCall> calls, Set<Name> callees) {}

  public static List<LastCall> in(Definition function) {
    return function.fact(All.class, LastCall::all).calls();
  }

  private static All all(List<Sentence> sentences) {
    Set<Name> callees = new LinkedHashSet<>();
    List<LastCall> calls = new ArrayList<>();
    for (Path.Result result : Results.of(sentences)) {
      LastCall call = of(result);
      if (call != null) {
        calls.add(call);
        callees.add(call.callee());
      }
    }
    return new All(List.copyOf(calls), Collections.unmodifiableSet(callees));
  }

  /** Who calls whom last. An indirect call leads to every function that is used as a value. */
  public static Map<Name, Set<Name>> graph(Program program) {
    Map<Name, Set<Name>> edges =
        program.table(function -> function.fact(All.class, LastCall::all).callees());
    edges.put(INDIRECT, Survey.of(program).values());
    return edges;
  }

  /** Whether the call's value may be joined with something else. */
  public boolean isUnderConcatenation(ShapeFinder shapes) {
    List<Item> others = shapes.ofItems(Items.concat(before, after));
    return others != null && !others.isEmpty();
  }
}
