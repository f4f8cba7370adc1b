package refal.compiler.passes.split;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import refal.compiler.analysis.Weight;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Path;
import refal.compiler.core.Rewriter;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;
import refal.compiler.diag.Position;
import refal.compiler.natives.BuiltIns;
import refal.compiler.natives.NativeClass;
import refal.runtime.link.Environment;

/** Rewrites a function from its leaves up, moving out whatever has grown heavier than a limit. */
public final class Splitter extends Rewriter {
  /**
   * Where a path stands.
   *
   * @param isLast whether no alternative of its source is open, so all its failures end alike
   * @param isTail whether its value is the function's
   */
  private record Context(int fences, boolean isLast, boolean isTail) {
    Context withOpenAlternative(boolean open) {
      return new Context(fences, isLast && !open, isTail);
    }
  }

  /** What parts may call, though the program does not. */
  public static final List<NativeFunction> BUILT_INS =
      List.copyOf(NativeClass.builtIn(BuiltIns.SYSTEM, Environment.class).values());

  /** A call of a part has to stay well under the limit, or it would be moved out in its turn. */
  private static final int WEIGHT_PER_PARAMETER = 6;

  private final Definition function;
  private final int limit;
  private final Outliner outliner;
  private final Set<Variable> scope = new HashSet<>();
  private Context context = new Context(0, true, true);

  private Splitter(Definition function, int limit) {
    this.function = function;
    this.limit = limit;
    this.outliner = new Outliner(function, limit / WEIGHT_PER_PARAMETER);
    scope.addAll(function.captured());
  }

  /** The function under its own name, and then its parts. Each weighs a few limits at most. */
  public static List<Definition> split(Definition function, int limit) {
    Splitter splitter = new Splitter(function, limit);
    List<Sentence> sentences = splitter.chain(function.sentences(), function.signature().input());
    return splitter.outliner.finish(function.withSentences(sentences));
  }

  @Override
  public Path source(Path source) {
    return within(new Context(0, true, false), List.of(), source);
  }

  @Override
  public Path path(Path path) {
    Path lighter = withLightChildren(path);
    // Moving a path out from under an open alternative costs its tail calls, so that can wait.
    return Weight.of(lighter) > (context.isLast() ? limit : 2 * limit) ? moveOut(lighter) : lighter;
  }

  private Path withLightChildren(Path path) {
    Context fresh = new Context(0, true, context.isTail());
    if (path instanceof Path.Result result
        && result.items().size() == 1
        && result.items().get(0) instanceof Item.Block block) {
      Item body = new Item.Block(within(fresh, List.of(), block.source()));
      return new Path.Result(List.of(body), result.position());
    } else if (path instanceof Path.Result result && !result.items().isEmpty()) {
      // The last item stays, since it may be a tail call.
      int last = result.items().size() - 1;
      List<Item> before = items(result.items().subList(0, last));
      return new Path.Result(
          Items.concat(before, List.of(item(result.items().get(last)))), result.position());
    } else if (path instanceof Path.RightSide side) {
      return new Path.RightSide(within(fresh, List.of(), side.rest()));
    } else if (path instanceof Path.Assign assign) {
      return new Path.Assign(
          source(assign.source()), assign.hard(), within(context, assign.hard(), assign.rest()));
    } else if (path instanceof Path.Search search) {
      Path step = within(new Context(0, true, false), search.hard(), search.step());
      Path rest = within(context.withOpenAlternative(true), search.hard(), search.rest());
      return new Path.Search(source(search.start()), step, search.hard(), rest);
    } else if (path instanceof Path.Alternatives alternatives) {
      return alternatives(alternatives.paths());
    } else if (path instanceof Path.Fence fence) {
      return new Path.Fence(within(shifted(1), List.of(), fence.rest()));
    } else if (path instanceof Path.Cut cut) {
      return new Path.Cut(within(shifted(-1), List.of(), cut.rest()));
    } else if (path instanceof Path.Trap trap) {
      return new Path.Trap(source(trap.source()), sentences(trap.handlers()));
    }
    return super.path(path);
  }

  private Context shifted(int fences) {
    return new Context(context.fences() + fences, context.isLast(), context.isTail());
  }

  private Path within(Context inner, List<Item> pattern, Path path) {
    return within(inner, pattern, () -> path(path));
  }

  private Path within(Context inner, List<Item> pattern, Supplier<Path> rewriting) {
    Context outer = context;
    List<Variable> bound = Items.variables(pattern);
    bound.removeIf(variable -> !scope.add(variable));
    context = inner;
    Path rewritten = rewriting.get();
    context = outer;
    bound.forEach(scope::remove);
    return rewritten;
  }

  private Path moveOut(Path path) {
    if (!context.isLast()) {
      return outliner.keepingStrength(path, scope, context.fences());
    }
    List<Item> output =
        context.isTail() ? function.signature().output() : Signature.anyExpression();
    return Outliner.result(outliner.call(path, scope, context.fences(), output));
  }

  private Path alternatives(List<Path> paths) {
    Deque<Path> group = new ArrayDeque<>();
    int weight = 0;
    for (int i = paths.size() - 1; i >= 0; i--) {
      if (weight > 2 * limit) {
        group = new ArrayDeque<>(List.of(moveOut(new Path.Alternatives(new ArrayList<>(group)))));
        weight = 0;
      }
      group.push(
          within(context.withOpenAlternative(i < paths.size() - 1), List.of(), paths.get(i)));
      weight += Weight.of(group.getFirst());
    }
    return new Path.Alternatives(new ArrayList<>(group));
  }

  @Override
  public List<Sentence> sentences(List<Sentence> sentences) {
    return chain(sentences, Signature.anyExpression());
  }

  /** Keeps the first sentences, and has a last one hand the value on to the others. */
  private List<Sentence> chain(List<Sentence> sentences, List<Item> format) {
    Deque<Sentence> group = new ArrayDeque<>();
    int weight = 0;
    for (int i = sentences.size() - 1; i >= 0; i--) {
      Sentence sentence = LongPatterns.lighten(sentences.get(i), limit);
      if (weight > 2 * limit) {
        List<Item> value = Formats.toPattern(format);
        Path others =
            new Path.Choice(new Path.Result(value, Position.NONE), new ArrayList<>(group));
        Path rest = within(context, value, () -> moveOut(others));
        group = new ArrayDeque<>(List.of(new Sentence(value, rest, Position.NONE)));
        weight = 0;
      }
      boolean open = i < sentences.size() - 1 || !Items.isHard(sentence.pattern());
      group.push(
          sentence.withRest(
              within(context.withOpenAlternative(open), sentence.pattern(), sentence.rest())));
      weight += Weight.of(group.getFirst());
    }
    return new ArrayList<>(group);
  }

  @Override
  public List<Item> items(List<Item> items) {
    return lighten(super.items(items));
  }

  private List<Item> lighten(List<Item> items) {
    List<Item> current = items;
    for (int weight = Weight.of(current); weight > limit; ) {
      List<Item> lighter = movedInRuns(current);
      int lighterWeight = Weight.of(lighter);
      if (lighterWeight >= weight) {
        break;
      }
      current = lighter;
      weight = lighterWeight;
    }
    return current;
  }

  private List<Item> movedInRuns(List<Item> items) {
    List<Item> calls = new ArrayList<>();
    for (int from = 0, to = 0; from < items.size(); from = to) {
      for (int weight = 0; to < items.size() && weight < limit; to++) {
        boolean inRun =
            to > from && Items.isConstant(items.get(to)) && Items.isConstant(items.get(to - 1));
        weight += inRun ? 0 : Weight.of(items.subList(to, to + 1));
      }
      Path run = new Path.Result(items.subList(from, to), Position.NONE);
      calls.add(outliner.call(run, scope, 0, Signature.anyExpression()));
    }
    return calls;
  }
}
