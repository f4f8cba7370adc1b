package refal.compiler.generated;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import refal.compiler.core.Definition;
import refal.compiler.core.Formats;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Nodes;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Sentence;
import refal.compiler.core.Variable;
import refal.runtime.Expr;
import refal.runtime.RefalError;
import refal.runtime.Term;
import refal.runtime.Word;

/** Evaluates the core tree by the natural semantics of Refal Plus, trying every match in turn. */
final class CoreEvaluator extends Model {
  /** A value, or else a failure of some strength. An error is an exception. */
  private record Outcome(List<Term> value, int strength) {
    static Outcome of(List<Term> value) {
      return value == null ? failure(0) : new Outcome(value, -1);
    }

    static Outcome failure(int strength) {
      return new Outcome(null, strength);
    }
  }

  private record Env(Name function, Map<Variable, List<Term>> values) {
    Env with(Variable variable, List<Term> value) {
      Map<Variable, List<Term>> more = new HashMap<>(values);
      more.put(variable, value);
      return new Env(function, more);
    }
  }

  private final Program program;

  CoreEvaluator(Program program) {
    this.program = program;
  }

  @Override
  public void start() {
    apply(program.start(), List.of(), List.of());
  }

  private List<Term> apply(Name name, List<List<Term>> captured, List<Term> argument) {
    Env env = new Env(name, Map.of());
    if (program.function(name) instanceof NativeFunction function) {
      return applyNative(function, env, argument);
    }
    Definition function = (Definition) program.function(name);
    for (int i = 0; i < captured.size(); i++) {
      env = env.with(function.captured().get(i), captured.get(i));
    }
    List<Term> value = sentences(argument, function.sentences(), env, 0).value();
    if (value == null && !function.signature().mayFail()) {
      throw unexpectedFail(name);
    }
    return value;
  }

  private List<Term> applyNative(NativeFunction function, Env env, List<Term> argument) {
    List<Item> input = Formats.toPattern(function.signature().input());
    List<Env> matches = matches(input, argument, env, false);
    if (matches.isEmpty()) {
      throw new RefalError(
          Expr.of(
              Word.of(function.name().label()), Word.of(RefalError.NO_MATCH), Expr.of(argument)));
    }
    List<List<Term>> results =
        invoke(
            function.general(),
            Items.variables(input).stream().map(matches.get(0).values()::get).toList());
    if (results == null) {
      return null;
    }
    List<Item> output = Formats.fresh(function.signature().output());
    Env filled = env;
    for (int i = 0; i < results.size(); i++) {
      filled = filled.with(Items.variables(output).get(i), results.get(i));
    }
    return evaluate(output, filled);
  }

  private List<Term> source(Path source, Env env) {
    return path(source, env, 0).value();
  }

  private Outcome path(Path path, Env env, int level) {
    step();
    if (path instanceof Path.Result result) {
      return Outcome.of(evaluate(result.items(), env));
    } else if (path instanceof Path.Assign assign) {
      List<Term> value = source(assign.source(), env);
      return value == null
          ? Outcome.failure(0)
          : path(assign.rest(), assign(assign.hard(), value, env), level);
    } else if (path instanceof Path.Search search) {
      return search(search, env, level);
    } else if (path instanceof Path.Choice choice) {
      List<Term> value = source(choice.source(), env);
      return value == null ? Outcome.failure(0) : sentences(value, choice.sentences(), env, level);
    } else if (path instanceof Path.Alternatives alternatives) {
      return first(alternatives.paths(), one -> path(one, env, level));
    } else if (path instanceof Path.Not not) {
      return source(not.source(), env) != null ? Outcome.failure(0) : path(not.rest(), env, level);
    } else if (path instanceof Path.Fence fence) {
      Outcome inner = path(fence.rest(), env, level + 1);
      return inner.strength() > 0 ? Outcome.failure(inner.strength() - 1) : inner;
    } else if (path instanceof Path.Cut cut) {
      Outcome inner = path(cut.rest(), env, level - 1);
      return inner.value() == null ? Outcome.failure(inner.strength() + 1) : inner;
    } else if (path instanceof Path.RightSide side) {
      Outcome inner = path(side.rest(), env, 0);
      return inner.value() == null ? Outcome.failure(level + 1) : inner;
    } else if (path instanceof Path.Raise raise) {
      throw new RefalError(Expr.of(valueOrError(raise.source(), env)));
    } else if (path instanceof Path.Trap trap) {
      try {
        return Outcome.of(valueOrError(trap.source(), env));
      } catch (RefalError error) {
        return sentences(list(error.value()), trap.handlers(), env, level);
      }
    } else if (path instanceof Path.NoMatch error) {
      throw new RefalError(Expr.of(evaluate(error.error(), env)));
    } else if (path instanceof Path.UnexpectedFail error) {
      throw unexpectedFail(error.function());
    } else if (path instanceof Path.Fail) {
      return Outcome.failure(0);
    }
    throw Nodes.unhandled(path);
  }

  private List<Term> valueOrError(Path source, Env env) {
    List<Term> value = source(source, env);
    if (value == null) {
      throw unexpectedFail(env.function());
    }
    return value;
  }

  private Outcome search(Path.Search search, Env env, int level) {
    List<Term> value = source(search.start(), env);
    while (value != null) {
      Env round = assign(search.hard(), value, env);
      Outcome outcome = path(search.rest(), round, level);
      if (outcome.strength() != 0) {
        return outcome;
      }
      value = source(search.step(), round);
    }
    return Outcome.failure(0);
  }

  private Env assign(List<Item> hard, List<Term> value, Env env) {
    return matches(hard, value, env, false).get(0);
  }

  private Outcome sentences(List<Term> value, List<Sentence> sentences, Env env, int level) {
    return first(
        sentences,
        sentence ->
            first(
                matches(sentence.pattern(), value, env, sentence.fromRight()),
                match -> path(sentence.rest(), match, level)));
  }

  private static <T> Outcome first(List<T> choices, Function<T, Outcome> attempt) {
    for (T choice : choices) {
      Outcome outcome = attempt.apply(choice);
      if (outcome.strength() != 0) {
        return outcome;
      }
    }
    return Outcome.failure(0);
  }

  /** All the matches, with the variable nearest the starting end growing slowest. */
  private List<Env> matches(List<Item> pattern, List<Term> value, Env env, boolean fromRight) {
    step();
    if (pattern.isEmpty()) {
      return value.isEmpty() ? List.of(env) : List.of();
    }
    Item item = pattern.get(fromRight ? pattern.size() - 1 : 0);
    List<Item> others =
        fromRight ? pattern.subList(0, pattern.size() - 1) : pattern.subList(1, pattern.size());
    List<Env> found = new ArrayList<>();
    for (int length = 0;
        length <= (Items.isTerm(item) ? Math.min(1, value.size()) : value.size());
        length++) {
      int cut = fromRight ? value.size() - length : length;
      List<Term> left = value.subList(0, cut);
      List<Term> right = value.subList(cut, value.size());
      for (Env partial : matchesOfOne(item, fromRight ? right : left, env, fromRight)) {
        found.addAll(matches(others, fromRight ? left : right, partial, fromRight));
      }
    }
    return found;
  }

  private List<Env> matchesOfOne(Item item, List<Term> part, Env env, boolean fromRight) {
    if (item instanceof Variable variable) {
      List<Term> known = env.values().get(variable);
      boolean fits =
          switch (variable.type()) {
            case S -> part.size() == 1 && part.get(0).isSymbol();
            case T -> part.size() == 1;
            case V -> !part.isEmpty();
            default -> true;
          };
      return fits && (known == null || known.equals(part))
          ? List.of(env.with(variable, part))
          : List.of();
    }
    if (item instanceof Item.Symbol symbol) {
      return part.equals(List.of(symbol(symbol))) ? List.of(env) : List.of();
    }
    List<Term> content = part.size() == 1 ? open(tagOf(item), part.get(0)) : null;
    return content == null ? List.of() : matches(Items.content(item), content, env, fromRight);
  }

  private List<Term> evaluate(List<Item> items, Env env) {
    List<Term> value = List.of();
    for (Item item : items) {
      List<Term> part = evaluate(item, env);
      if (part == null) {
        return null;
      }
      value = concat(value, part);
    }
    return value;
  }

  private List<Term> evaluate(Item item, Env env) {
    if (item instanceof Variable variable) {
      return env.values().get(variable);
    } else if (item instanceof Item.Symbol symbol) {
      return List.of(symbol(symbol));
    } else if (item instanceof Item.Block block) {
      return source(block.source(), env);
    } else if (item instanceof Item.Closure closure) {
      return List.of(
          function(
              closure.function(), closure.captured().stream().map(env.values()::get).toList()));
    } else if (item instanceof Item.Call call) {
      List<Term> argument = evaluate(call.argument(), env);
      return argument == null ? null : apply(call.function(), List.of(), argument);
    } else if (item instanceof Item.Apply apply) {
      List<Term> all = evaluate(apply.content(), env);
      return all == null
          ? null
          : apply(nameOf(all.get(0)), capturedBy(all.get(0)), all.subList(1, all.size()));
    }
    List<Term> content = evaluate(Items.content(item), env);
    return content == null ? null : List.of(enclose(tagOf(item), content));
  }
}
