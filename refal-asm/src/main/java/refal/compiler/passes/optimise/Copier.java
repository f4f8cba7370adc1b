package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.Occurrences;
import refal.compiler.analysis.Weight;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Path;
import refal.compiler.core.Rewriter;
import refal.compiler.core.Sentence;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;

/** Copies parts of one function with new variables, and puts values in place of some. */
class Copier extends Rewriter {
  /** A value is spelt again in each place of its variable if that adds no more than this. */
  private static final int SPELT_AGAIN = 12;

  final Workbench bench;
  final Occurrences uses;
  private final Position.@Nullable Inlining inlining;
  private final Map<Variable, List<Item>> values = new HashMap<>();

  /** The copy stands in place of a call, unless {@code inlining} is null. */
  Copier(Workbench bench, Definition function, Position.@Nullable Inlining inlining) {
    this.bench = bench;
    this.uses = bench.uses(function);
    this.inlining = inlining;
    for (Variable variable : function.captured()) {
      values.put(variable, List.of(variable));
    }
  }

  final Row row(Sentence sentence) {
    Row row = new Row(sentence);
    row.pattern = Items.substitute(sentence.pattern(), variable -> inPattern(variable, row));
    return row;
  }

  private List<Item> inPattern(Variable variable, Row row) {
    List<Item> known = values.get(variable);
    if (known != null) {
      Items.variables(known).forEach(bench::noteCompared);
      return known;
    }
    Variable renamed = row.renamed.get(variable);
    if (renamed == null) {
      renamed = row.newVariable(variable.type(), variable.index());
      row.renamed.put(variable, renamed);
    } else {
      row.noteRepeated(renamed);
      bench.noteCompared(renamed);
    }
    return List.of(renamed);
  }

  @Override
  public final Sentence sentence(Sentence sentence) {
    return sentence(row(sentence));
  }

  final Sentence sentence(Row row) {
    Sentence old = row.sentence;
    return new Sentence(row.pattern, old.fromRight(), rest(row), position(old.position()));
  }

  /** The rest of a sentence. Values that cannot take their variables' place are bound first. */
  final Path rest(Row row) {
    return within(row, () -> path(row.sentence.rest()));
  }

  private Path within(Row row, Supplier<Path> copying) {
    List<Item> subject = new ArrayList<>();
    List<Item> pattern = new ArrayList<>();
    row.renamed.forEach(
        (old, renamed) -> {
          List<Item> value = row.valueOf(renamed);
          if (!mayStandFor(old, value)) {
            subject.add(Items.asTerm(renamed, value));
            pattern.add(Items.asTerm(renamed, List.of(renamed)));
            value = List.of(renamed);
          }
          values.put(old, value);
        });
    Path rest = copying.get();
    row.renamed.keySet().forEach(values::remove);
    if (subject.isEmpty()) {
      return rest;
    }
    Path source = new Path.Result(subject, Position.NONE);
    Path body = rest instanceof Path.RightSide side ? side.rest() : rest;
    Path bound = new Path.Choice(source, List.of(new Sentence(pattern, body, Position.NONE)));
    return rest instanceof Path.RightSide ? new Path.RightSide(bound) : bound;
  }

  private boolean mayStandFor(Variable variable, List<Item> value) {
    if (uses.isCaptured(variable)) {
      return value.size() == 1 && Items.is(value.get(0), variable.type());
    }
    if ((uses.count(variable) > 1 || uses.isRepeated(variable)) && Items.areTooLongToCopy(value)) {
      return false;
    }
    if (Items.areConstant(value) || (value.size() == 1 && value.get(0) instanceof Variable)) {
      return true;
    }
    if (uses.isRepeated(variable)) {
      return false;
    }
    return isWorthKnowing(value)
        || (!uses.isReadAgain(variable)
            && (uses.count(variable) - 1) * Weight.of(value) <= SPELT_AGAIN);
  }

  /** Whether each place of a variable should see this value, even if that may build it again. */
  boolean isWorthKnowing(List<Item> value) {
    return value.size() == 1 && value.get(0) instanceof Item.Closure;
  }

  @Override
  public Path path(Path path) {
    if (path instanceof Path.Assign assign) {
      Path source = source(assign.source());
      Row row = row(new Sentence(assign.hard(), assign.rest(), Position.NONE));
      return new Path.Assign(source, row.pattern, rest(row));
    } else if (path instanceof Path.Search search) {
      Path start = source(search.start());
      Row row = row(new Sentence(search.hard(), search.rest(), Position.NONE));
      return new Path.Search(
          start, within(row, () -> source(search.step())), row.pattern, rest(row));
    }
    return super.path(path);
  }

  @Override
  public final Position position(Position position) {
    return inlining == null ? position : position.inlinedAt(inlining);
  }

  @Override
  public final List<Item> items(List<Item> items) {
    List<Item> copied = new ArrayList<>(items.size());
    for (Item item : items) {
      copied.addAll(copy(item));
    }
    return copied;
  }

  /** What takes the place of one item of a result. */
  List<Item> copy(Item item) {
    return item instanceof Variable || item instanceof Item.Closure
        ? Items.substitute(List.of(item), variable -> Objects.requireNonNull(values.get(variable)))
        : List.of(item(item));
  }
}
