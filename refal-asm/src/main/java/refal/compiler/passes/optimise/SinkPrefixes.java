package refal.compiler.passes.optimise;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.Graphs;
import refal.compiler.analysis.LastCall;
import refal.compiler.analysis.References;
import refal.compiler.analysis.Results;
import refal.compiler.analysis.Survey;
import refal.compiler.analysis.Weight;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Sentence;
import refal.compiler.core.Variable;

/**
 * Moves what stands around a block in a function's result into the results of that block. Then the
 * calls which end those results are seen to be last, and no value is built just to leave the block.
 *
 * <pre>
 * = \{ t.X : \{ 0 = ; t.Y = t.Y } } &lt;F e.R&gt;
 * =    t.X : \{ 0 = &lt;F e.R&gt;; t.Y = t.Y &lt;F e.R&gt; }
 * </pre>
 */
public final class SinkPrefixes {
  /** How much code may be copied to save building a value. */
  private static final int COPIED = 30;

  /** Or this much, where each way of a step then changes the state of its loop in place. */
  private static final int COPIED_IN_LOOP = 120;

  private static final int HEAVIEST_RESULT = 300;

  private final Workbench bench;

  /** The functions whose last calls may come back to the one at hand. */
  private Set<Name> cycle = Set.of();

  private SinkPrefixes(Program program) {
    bench = new Workbench(program);
  }

  public static Program run(Program program) {
    SinkPrefixes pass = new SinkPrefixes(program);
    Map<Name, Set<Name>> calls = program.table(SinkPrefixes::callees);
    calls.put(LastCall.INDIRECT, Survey.of(program).values());
    for (List<Name> component : Graphs.components(calls)) {
      pass.cycle = new HashSet<>(component);
      for (Name name : component) {
        if (program.functions().get(name) instanceof Definition function
            && References.of(function).hasBlocks()) {
          pass.bench.uses(function);
          pass.bench.put(function.withSentences(Results.replace(function.sentences(), pass::sink)));
        }
      }
    }
    return pass.bench.program();
  }

  private static Set<Name> callees(Definition function) {
    References references = References.of(function);
    if (!references.callsIndirectly()) {
      return references.called();
    }
    Set<Name> callees = new LinkedHashSet<>(references.called());
    callees.add(LastCall.INDIRECT);
    return callees;
  }

  private Path sink(Path.Result result) {
    List<Item> items = result.items();
    if (items.size() == 1 && items.get(0) instanceof Item.Block) {
      return Results.replace(result, this::sink);
    }
    if (Paths.firstActive(items) instanceof Item.Block first
        && takesAllAround(first, result, COPIED)) {
      return new Path.RightSide(into(first, result));
    }
    Path round = isRound(result) ? afterBuiltIns(result) : null;
    if (round != null) {
      return round;
    }
    int at = items.size() - 1;
    while (at >= 0 && Items.isPassive(items.get(at))) {
      at--;
    }
    if (at < 0 || !(items.get(at) instanceof Item.Block last) || !recurses(last)) {
      return result;
    }
    List<Item> before = items.subList(0, at);
    List<Item> after = items.subList(at + 1, items.size());
    if (Items.arePassive(before) && Weight.of(before) + Weight.of(after) <= COPIED / 4) {
      return enclosed(into(last, result), result);
    }
    List<Variable> sides =
        List.of(new Variable(Variable.Type.E, "Prefix"), new Variable(Variable.Type.E, "Suffix"));
    List<Item> around = List.of(sides.get(0), last, sides.get(1));
    Path rest =
        enclosed(
            into(
                last,
                new Path.Result(around.subList(0, after.isEmpty() ? 2 : 3), result.position())),
            result);
    Path values =
        new Path.Result(
            List.of(new Item.Brackets(before), new Item.Brackets(after)), result.position());
    return new Path.Choice(
        values, List.of(new Sentence(Items.asTerms(sides), rest, result.position())));
  }

  /** Whether a light result ends with a call that may come back, with a block in its argument. */
  private boolean isRound(Path.Result result) {
    LastCall last = LastCall.of(result);
    return last != null
        && cycle.contains(last.callee())
        && Weight.of(result) <= HEAVIEST_RESULT
        && References.of(List.of(last.call())).hasBlocks();
  }

  /** In {@code <Loop <Sub s.N 1> <Step t.State>>}, each way of the step goes on with the loop. */
  private @Nullable Path afterBuiltIns(Path.Result result) {
    Hoisting early = new Hoisting(bench, result);
    Item.Block first = early.block();
    return first != null
            && !bench.failures.mayFail(result)
            && takesAllAround(first, early.left, COPIED_IN_LOOP)
        ? early.before(new Path.RightSide(into(first, early.left)))
        : null;
  }

  private Path into(Item.Block block, Path.Result around) {
    return Results.replace(
        block.source(),
        end ->
            sink(
                new Path.Result(Paths.filled(around.items(), block, end.items()), end.position())));
  }

  private static Path enclosed(Path source, Path.Result origin) {
    return new Path.Result(List.of(new Item.Block(source)), origin.position());
  }

  /** Whether the rest of a result, calls and all, can go into its first block, and should. */
  private boolean takesAllAround(Item.Block block, Path.Result result, int copied) {
    if (Weight.of(result) > HEAVIEST_RESULT
        || bench.failures.mayFail(result)
        || !Paths.canContinue(block.source())) {
      return false;
    }
    List<Path.Result> ends = Results.of(block.source());
    Path around =
        new Path.Result(Paths.filled(result.items(), block, List.of()), result.position());
    return ends.size() == 1
        || (!ends.stream().allMatch(SinkPrefixes::isOnePiece)
            && (ends.size() - 1) * Weight.of(around) <= copied
            && !Paths.contains(around, path -> !(path instanceof Path.Result)));
  }

  /** Whether a result leaves its block as it is. */
  private static boolean isOnePiece(Path.Result end) {
    return end.items().size() == 1 && !(end.items().get(0) instanceof Item.Brackets);
  }

  private boolean recurses(Item.Block block) {
    for (Path.Result end : Results.of(block.source())) {
      LastCall last = LastCall.of(end);
      if (last == null ? !Items.arePassive(end.items()) : cycle.contains(last.callee())) {
        return true;
      }
    }
    return false;
  }
}
