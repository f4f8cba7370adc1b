package refal.compiler.passes.optimise;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import refal.compiler.analysis.Graphs;
import refal.compiler.analysis.LastCall;
import refal.compiler.analysis.Results;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;
import refal.compiler.core.Walker;

/**
 * Gives the output format {@code n} to a function that mostly gives one term, if loops only gather
 * its value. The term then needs no expression around it.
 *
 * <pre>
 * Expand { (Macro e.Body) = e.Body; t.Other = t.Other }        t = e   becomes   t = n
 * </pre>
 */
public final class PackResults extends Walker {
  private final Set<Name> gathered = new HashSet<>();
  private final Set<Name> usedOtherwise = new HashSet<>();

  private PackResults() {}

  public static Program run(Program program) {
    PackResults calls = new PackResults();
    program.definitions().forEach(function -> calls.sentences(function.sentences()));
    Set<Name> packed = calls.gathered;
    packed.removeAll(calls.usedOtherwise);
    packed.removeIf(
        name -> !(program.function(name) instanceof Definition function && isWorthIt(function)));
    if (packed.isEmpty()) {
      return program;
    }
    // A call between two formats is no tail call, and one may come back through a pointer.
    Map<Name, Set<Name>> lastCalls = LastCall.graph(program);
    for (List<Name> component : Graphs.components(lastCalls)) {
      if (Graphs.isCyclic(component, lastCalls)) {
        component.forEach(packed::remove);
      }
    }
    return program.with(
        program.definitions().stream()
            .filter(function -> packed.contains(function.name()))
            .map(PackResults::packed)
            .toList());
  }

  @Override
  public void items(List<Item> items) {
    boolean gathers =
        !items.isEmpty() && items.get(0) instanceof Variable first && Accumulate.isLeft(first);
    note(items, gathers);
  }

  @Override
  public void item(Item item) {
    if (item instanceof Item.Call call && call.function().equals(Relay.EXTEND)) {
      note(call.argument(), true);
    } else {
      super.item(item);
    }
  }

  private void note(List<Item> items, boolean areGathered) {
    for (Item item : items) {
      if (item instanceof Item.Call call) {
        (areGathered ? gathered : usedOtherwise).add(call.function());
      }
      item(item);
    }
  }

  /** The last result is likely that of a sentence which leaves most terms as they are. */
  private static boolean isWorthIt(Definition function) {
    if (!Formats.isGeneral(function.signature().output()) || !function.captured().isEmpty()) {
      return false;
    }
    List<Path.Result> results = Results.of(function.sentences());
    long terms = results.stream().filter(PackResults::isComputedTerm).count();
    return terms > 0
        && (2 * terms >= results.size() || isComputedTerm(results.get(results.size() - 1)));
  }

  private static boolean isComputedTerm(Path.Result result) {
    List<Item> items = result.items();
    return items.size() == 1 && Items.isOneTerm(items.get(0)) && !Items.areConstant(items);
  }

  private static Definition packed(Definition function) {
    Signature old = function.signature();
    List<Item> output = List.of(Variable.anonymous(Variable.Type.N));
    return function.withSignature(new Signature(old.input(), output, old.mayFail()));
  }
}
