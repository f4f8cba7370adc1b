package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.References;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Variable;

/**
 * Takes out of a result the calls of built-ins that run before its first block, so that the block
 * comes first in what is left.
 *
 * <pre>
 * &lt;F &lt;Sub s.N 1&gt; \{ ... }&gt;      becomes      (&lt;Sub s.N 1&gt;) : (e.Early) = &lt;F e.Early \{ ... }&gt;
 * </pre>
 */
final class Hoisting {
  private final Workbench bench;
  private final List<Item> values = new ArrayList<>();
  private final List<Variable> names = new ArrayList<>();
  private boolean isDone;

  /** The result with a variable for each of those calls. */
  final Path.Result left;

  Hoisting(Workbench bench, Path.Result result) {
    this.bench = bench;
    left = new Path.Result(named(result.items()), result.position());
  }

  /** The block that runs first in what is left, if one does. */
  Item.@Nullable Block block() {
    return Paths.firstActive(left.items()) instanceof Item.Block first ? first : null;
  }

  /** Makes the calls, and then goes on with a path in place of what is left. */
  Path before(Path rest) {
    if (values.isEmpty()) {
      return rest;
    }
    return new Path.Choice(
        new Path.Result(values, left.position()),
        List.of(new Sentence(Items.asTerms(names), rest, left.position())));
  }

  private List<Item> named(List<Item> items) {
    List<Item> named = new ArrayList<>();
    for (Item item : items) {
      if (isDone || Items.isPassive(item)) {
        named.add(item);
      } else if (item instanceof Item.Call && callsOnlyBuiltIns(item)) {
        values.add(new Item.Brackets(List.of(item)));
        names.add(new Variable(Variable.Type.E, "Early"));
        named.add(names.get(names.size() - 1));
      } else {
        named.add(Items.withOperands(item, named(Items.operands(item))));
        isDone |= Items.content(item) == null;
      }
    }
    return named;
  }

  /** A Refal function's value may come in pieces, which a variable would have to join. */
  private boolean callsOnlyBuiltIns(Item call) {
    References code = References.of(List.of(call));
    return !code.hasBlocks()
        && !code.callsIndirectly()
        && code.called().stream().allMatch(name -> bench.function(name) instanceof NativeFunction);
  }
}
