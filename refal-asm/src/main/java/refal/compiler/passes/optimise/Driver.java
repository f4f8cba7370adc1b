package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.Results;
import refal.compiler.analysis.StaticMatch;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;

/**
 * Copies code, and does at once every match whose outcome is known: sentences that cannot match go,
 * and known values take the place of their variables. A pass says what becomes of each call.
 */
class Driver extends Copier {
  /** What happens to the value of a call. */
  enum Role {
    USED,
    MATCHED,
    RETURNED,
    /** It is in the argument with which a loop goes on. */
    HANDED_ON
  }

  /** What to put in place of calls whose arguments have been copied. */
  interface Calls {
    List<Item> direct(Item.Call call, Role role);

    default List<Item> indirect(Item.Apply call) {
      return List.of(call);
    }

    /** Whether a last call of this function may come back to the one that is being written. */
    default boolean comesBack(Name function) {
      return false;
    }
  }

  private final Calls calls;

  /** That of a call which is the whole of the path at hand. */
  private Role role;

  /** For a function's own body. */
  Driver(Workbench bench, Definition function, Calls calls) {
    this(bench, function, calls, null, Role.RETURNED);
  }

  Driver(
      Workbench bench,
      Definition function,
      Calls calls,
      Position.@Nullable Inlining inlining,
      Role role) {
    super(bench, function, inlining);
    this.calls = calls;
    this.role = role;
  }

  @Override
  public final Path source(Path source) {
    return source(source, Role.USED);
  }

  private Path source(Path source, Role inner) {
    Role outer = role;
    role = inner;
    Path copied = path(source);
    role = outer;
    return Paths.bare(copied);
  }

  @Override
  public final Path path(Path path) {
    if (path instanceof Path.Choice choice) {
      return choice(source(choice.source(), Role.MATCHED), choice.sentences());
    } else if (path instanceof Path.RightSide side) {
      return new Path.RightSide(Paths.bare(path(side.rest())));
    } else if (path instanceof Path.Result result) {
      return result(result);
    } else if (path instanceof Path.Assign assign && isPassive(assign.source())) {
      Sentence only = new Sentence(assign.hard(), assign.rest(), Position.NONE);
      return choice(source(assign.source()), List.of(only));
    } else if (path instanceof Path.Assign assign) {
      return assignment(assign);
    }
    return super.path(path);
  }

  /** In {@code \{ Q = ; = t.X } :: e.Kept, R}, each way of the block may go on with the rest. */
  private Path assignment(Path.Assign assign) {
    Path source = source(assign.source());
    Row row = row(new Sentence(assign.hard(), assign.rest(), Position.NONE));
    boolean buildsValue = Results.of(source).stream().anyMatch(end -> builds(end, assign.hard()));
    Path jumps = buildsValue ? CaseOfCase.of(this, asSubject(source), List.of(row)) : null;
    return jumps != null ? jumps : new Path.Assign(source, row.pattern, rest(row));
  }

  /** Whether a result has to make an expression for some variable of a hard one. */
  private static boolean builds(Path.Result end, List<Item> hard) {
    List<List<Item>> parts = Formats.split(hard, end.items());
    List<Variable> variables = Items.variables(hard);
    for (int i = 0; parts != null && i < parts.size(); i++) {
      List<Item> part = parts.get(i);
      if (variables.get(i).type().isSequence()
          && !Items.areConstant(part)
          && (part.size() > 1 || Items.isTerm(part.get(0)))) {
        return true;
      }
    }
    return false;
  }

  private static Path.Result asSubject(Path source) {
    return source instanceof Path.Result result
        ? result
        : new Path.Result(List.of(new Item.Block(source)), Position.NONE);
  }

  private static boolean isPassive(Path source) {
    return source instanceof Path.Result result && Items.arePassive(result.items());
  }

  private Path result(Path.Result result) {
    List<Item> old = result.items();
    List<Item> items = old.size() == 1 ? copy(old.get(0), role) : items(old);
    return new Path.Result(items, position(result.position()));
  }

  @Override
  final List<Item> copy(Item item) {
    return copy(item, Role.USED);
  }

  private List<Item> copy(Item item, Role itsRole) {
    if (item instanceof Item.Block block) {
      return Paths.asItems(source(block.source(), itsRole));
    }
    if (item instanceof Item.Call call) {
      boolean isRound =
          itsRole == Role.HANDED_ON
              || (itsRole == Role.RETURNED && calls.comesBack(call.function()));
      List<Item> argument = new ArrayList<>();
      call.argument()
          .forEach(part -> argument.addAll(copy(part, isRound ? Role.HANDED_ON : Role.USED)));
      return calls.direct(
          new Item.Call(call.function(), argument, position(call.position())), itsRole);
    }
    if (!(item instanceof Item.Apply)) {
      return super.copy(item);
    }
    Item.Apply apply = (Item.Apply) item(item);
    List<Item> content = apply.content();
    if (!content.isEmpty() && content.get(0) instanceof Item.FunctionRef pointer) {
      List<Item> argument = content.subList(1, content.size());
      return calls.direct(new Item.Call(pointer.function(), argument, apply.position()), itsRole);
    }
    return calls.indirect(apply);
  }

  /** Matches a source that has been copied with sentences that have not. */
  final Path choice(Path source, List<Sentence> sentences) {
    Path.Result subject = asSubject(source);
    List<Item> items = subject.items();
    int effects = leadingEffects(items);
    if (effects > 0) {
      Path value = new Path.Result(items.subList(effects, items.size()), subject.position());
      return new Path.Assign(
          new Path.Result(items.subList(0, effects), subject.position()),
          List.of(),
          choice(value, sentences));
    }
    List<Row> rows = candidates(items, sentences);
    Path jumps = CaseOfCase.of(this, subject, rows);
    if (jumps != null) {
      return jumps;
    }
    List<Item> left = rows.isEmpty() ? subject.items() : Peeling.of(subject.items(), rows);
    if (rows.isEmpty() && Items.arePassive(left)) {
      return new Path.Fail();
    }
    if (rows.size() == 1 && (isSolved(left, rows.get(0)) || passOn(left, rows.get(0)))) {
      return rest(rows.get(0));
    }
    List<Sentence> copied = new ArrayList<>();
    for (Row row : rows) {
      Sentence sentence = sentence(row);
      copied.add(sentence);
      if (row.match(left) == StaticMatch.ALWAYS && !bench.failures.mayYield(sentence.rest())) {
        break;
      }
    }
    return new Path.Choice(Paths.bare(new Path.Result(left, subject.position())), copied);
  }

  /** How many items at the start of a subject are built-ins that give nothing, as {@code Br} is. */
  final int leadingEffects(List<Item> subject) {
    int count = 0;
    while (count < subject.size()
        && subject.get(count) instanceof Item.Call call
        && bench.function(call.function()) instanceof NativeFunction builtIn
        && builtIn.signature().output().isEmpty()
        && !bench.failures.mayFail(List.of(call))) {
      count++;
    }
    return count;
  }

  final boolean continuesLoop(Sentence sentence) {
    return Paths.bare(sentence.rest()) instanceof Path.Result result
        && result.items().size() == 1
        && result.items().get(0) instanceof Item.Call call
        && calls.comesBack(call.function());
  }

  /** The sentences that may be tried on a subject. */
  final List<Row> candidates(List<Item> subject, List<Sentence> sentences) {
    List<Row> rows = new ArrayList<>();
    for (Sentence sentence : sentences) {
      Row row = row(sentence);
      StaticMatch match = row.match(subject);
      if (match != StaticMatch.NEVER) {
        rows.add(row);
      }
      if (match == StaticMatch.ALWAYS && !bench.failures.mayYield(sentence.rest())) {
        break;
      }
    }
    return rows;
  }

  private static boolean isSolved(List<Item> left, Row row) {
    return left.isEmpty() && row.pattern.isEmpty();
  }

  /** Moves calls into the one place of the variable that takes their value, if that comes first. */
  private boolean passOn(List<Item> left, Row row) {
    if (row.pattern.size() != 1
        || !(row.pattern.get(0) instanceof Variable all)
        || all.type() != Variable.Type.E
        || !row.isFree(all)
        || bench.failures.mayFail(left)) {
      return false;
    }
    for (Map.Entry<Variable, Variable> names : row.renamed.entrySet()) {
      Variable old = names.getKey();
      if (Items.variables(row.valueOf(names.getValue())).contains(all)
          && uses.count(old) == 1
          && !uses.isRepeated(old)
          && Paths.readsFirst(row.sentence.rest(), old)) {
        row.bind(all, left);
        return true;
      }
    }
    return false;
  }
}
