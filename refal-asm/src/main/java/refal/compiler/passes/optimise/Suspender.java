package refal.compiler.passes.optimise;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import refal.compiler.analysis.Failures;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Nodes;
import refal.compiler.core.Path;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;

/** Rewrites one body for a {@link HeapRecursion}: every way through it ends in a tail call. */
final class Suspender {
  /** Puts the alternatives that are still open behind a path. */
  private interface Open extends UnaryOperator<Path> {}

  /** Compared by identity, so there must be only one. */
  @SuppressWarnings("UnnecessaryLambda")
  private static final Open NONE = path -> path;

  private final HeapRecursion heap;
  private final Definition owner;
  private final Failures failures;
  private final Set<Variable> scope;

  private Suspender(HeapRecursion heap, Definition owner, Collection<Variable> scope) {
    this.heap = heap;
    this.owner = owner;
    this.failures = heap.bench.failures;
    this.scope = new HashSet<>(scope);
  }

  static Path rewrite(HeapRecursion heap, Definition owner, List<Variable> scope, Path body) {
    return new Suspender(heap, owner, scope).path(body, NONE);
  }

  /** The state of these cannot be saved as a few values. */
  static boolean isUnsupported(Path path) {
    return path instanceof Path.Search || path instanceof Path.Trap || path instanceof Path.Fence;
  }

  /** Where an open variable may yet grow, {@code open} is null, and calls stay on the stack. */
  private Path path(Path path, @Nullable Open open) {
    if (path instanceof Path.RightSide side) {
      return new Path.RightSide(path(side.rest(), NONE));
    } else if (path instanceof Path.Result result) {
      return result(result, open);
    } else if (path instanceof Path.Choice choice) {
      return choice(choice, open);
    } else if (path instanceof Path.Assign assign) {
      return heap.callsMember(Paths.asItems(assign.source()))
          ? path(matching(assign.source(), assign.hard(), assign.rest()), open)
          : new Path.Assign(
              assign.source(), assign.hard(), within(assign.hard(), assign.rest(), open));
    } else if (path instanceof Path.Not not) {
      return new Path.Not(not.source(), path(not.rest(), open));
    } else if (path instanceof Path.Alternatives alternatives) {
      List<Path> all = alternatives.paths();
      List<Path> paths = new ArrayList<>();
      for (int i = 0; i < all.size(); i++) {
        List<Path> later = all.subList(i + 1, all.size());
        paths.add(
            path(all.get(i), later.isEmpty() ? open : also(open, new Path.Alternatives(later))));
      }
      return new Path.Alternatives(paths);
    } else if (path instanceof Path.Fail
        || path instanceof Path.Raise
        || path instanceof Path.NoMatch
        || path instanceof Path.UnexpectedFail) {
      return path;
    }
    throw Nodes.unhandled(path);
  }

  private static @Nullable Open also(@Nullable Open open, Path next) {
    return open == null ? null : path -> open.apply(new Path.Alternatives(List.of(path, next)));
  }

  private Path within(List<Item> pattern, Path rest, @Nullable Open open) {
    List<Variable> bound = Items.variables(pattern);
    bound.removeIf(variable -> !scope.add(variable));
    Path rewritten = path(rest, open);
    bound.forEach(scope::remove);
    return rewritten;
  }

  private Path result(Path.Result result, @Nullable Open open) {
    List<Item> items = result.items();
    Item first = Paths.firstActive(items);
    boolean isCommitted = open == NONE || !failures.mayFail(items);
    if (first == null || (!heap.callsMember(items) && !failures.mayFail(items))) {
      return heap.giving(items, result.position());
    }
    if (isCommitted
        && items.size() == 1
        && first instanceof Item.Block
        && first.equals(items.get(0))) {
      return path(new Path.RightSide(Paths.bare(result)), NONE);
    }
    List<Item> before = items.subList(0, items.size() - 1);
    if (isCommitted
        && first instanceof Item.Call call
        && RecursiveCalls.isAmong(call, items.subList(before.size(), items.size()))
        && heap.callsMember(List.of(call))
        && before.stream().noneMatch(Items::isTerm)) {
      // What comes before may always be empty, and then this is a tail call.
      Path jump = heap.jump(call, List.of());
      return before.isEmpty()
          ? jump
          : new Path.Choice(
              new Path.Result(before, Position.NONE),
              List.of(
                  new Sentence(List.of(), jump, Position.NONE),
                  new Sentence(
                      Signature.anyExpression(),
                      naming(result, first, p -> p, NONE),
                      Position.NONE)));
    }
    return naming(result, first, rest -> rest, open);
  }

  /** Runs the first call of a result by itself, and then what the result is a part of. */
  private Path naming(
      Path.Result result, Item first, UnaryOperator<Path> whole, @Nullable Open open) {
    Variable value = heap.variableFor(first);
    Path rest =
        whole.apply(
            new Path.Result(
                Paths.filled(result.items(), first, List.of(value)), result.position()));
    if (open == null || !heap.callsMember(List.of(first))) {
      Path source = new Path.Result(List.of(first), result.position());
      return matching(source, List.of(value), within(List.of(value), rest, open));
    }
    Item.Call call =
        first instanceof Item.Block block
            ? heap.outline(owner, block.source(), inScope(block.source()))
            : (Item.Call) first;
    Path onValue = failures.mayYield(rest) ? open.apply(rest) : rest;
    Path onFailure = failures.mayFail(List.of(call)) ? open.apply(new Path.Fail()) : null;
    Path both =
        new Path.Alternatives(onFailure == null ? List.of(onValue) : List.of(onValue, onFailure));
    return heap.suspend(owner, call, inScope(both), value, onValue, onFailure);
  }

  private Path choice(Path.Choice choice, @Nullable Open open) {
    Path.Result subject = new Path.Result(Paths.asItems(choice.source()), Position.NONE);
    List<Sentence> all = choice.sentences();
    Item first = Paths.firstActive(subject.items());
    boolean mayComeBack =
        all.size() > 1 && all.stream().anyMatch(sentence -> failures.mayYield(sentence.rest()));
    if (first != null && (mayComeBack || heap.callsMember(subject.items()))) {
      return naming(subject, first, source -> new Path.Choice(source, all), open);
    }
    List<Sentence> sentences = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      Sentence sentence = all.get(i);
      List<Sentence> later = all.subList(i + 1, all.size());
      Open inner =
          later.isEmpty() || !mayComeBack
              ? open
              : also(open, new Path.Choice(respelt(subject, sentence), later));
      sentences.add(
          sentence.withRest(
              within(
                  sentence.pattern(),
                  sentence.rest(),
                  Items.isHard(sentence.pattern()) ? inner : null)));
    }
    return new Path.Choice(choice.source(), sentences);
  }

  /**
   * A pattern that has matched spells its subject, which then need not be saved beside its parts.
   */
  private static Path respelt(Path.Result subject, Sentence sentence) {
    return Paths.mentioned(sentence.rest()).containsAll(Items.variables(sentence.pattern()))
        ? new Path.Result(sentence.pattern(), Position.NONE)
        : subject;
  }

  private static Path matching(Path source, List<Item> pattern, Path rest) {
    return new Path.Choice(source, List.of(new Sentence(pattern, rest, Position.NONE)));
  }

  private List<Variable> inScope(Path path) {
    return Paths.mentioned(path).stream().filter(scope::contains).toList();
  }
}
