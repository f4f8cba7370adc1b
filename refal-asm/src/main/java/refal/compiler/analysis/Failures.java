package refal.compiler.analysis;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import refal.compiler.core.Callee;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.Nodes;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;

/** Tells which code may fail. An error is no failure. */
public final class Failures {
  /** A failure that lets the next alternative be tried. */
  private static final int WEAK = 1;

  /** One that passes over alternatives. A cut counts as one, since it ties a path to its place. */
  private static final int STRONG = 2;

  private final Function<Name, Callee> functions;
  private final Predicate<Variable> isFree;
  private final boolean indirectCallsFail;

  /**
   * Prepares for a program, to which {@code functions} may add.
   *
   * @param isFree tells the variables that no pattern compares
   */
  public Failures(Program program, Function<Name, Callee> functions, Predicate<Variable> isFree) {
    this.functions = functions;
    this.isFree = isFree;
    this.indirectCallsFail =
        Survey.of(program).values().stream()
            .anyMatch(name -> program.function(name).signature().mayFail());
  }

  public boolean mayFail(Path path) {
    return of(path) != 0;
  }

  /** Whether the next sentence or alternative may be tried after this path. */
  public boolean mayYield(Path path) {
    return !(path instanceof Path.RightSide) && (of(path) & WEAK) != 0;
  }

  public boolean mayFailStrongly(Path path) {
    return (of(path) & STRONG) != 0;
  }

  public boolean mayFail(Definition function) {
    return of(function.signature().input(), function.sentences()) != 0;
  }

  public boolean mayFail(List<Item> items) {
    return items.stream().anyMatch(this::mayFail);
  }

  private boolean mayFail(Item item) {
    if (item instanceof Item.Call call) {
      return functions.apply(call.function()).signature().mayFail() || mayFail(call.argument());
    } else if (item instanceof Item.Apply apply) {
      return indirectCallsFail || mayFail(apply.content());
    } else if (item instanceof Item.Block block) {
      return mayFail(block.source());
    }
    List<Item> content = Items.content(item);
    return content != null && mayFail(content);
  }

  private int of(Path path) {
    if (path instanceof Path.Result result) {
      return mayFail(result.items()) ? WEAK : 0;
    } else if (path instanceof Path.RightSide side) {
      return mayFail(side.rest()) ? STRONG : 0;
    } else if (path instanceof Path.Choice choice) {
      List<Item> subject =
          choice.source() instanceof Path.Result result
              ? result.items()
              : Signature.anyExpression();
      return ofSource(choice.source()) | of(subject, choice.sentences());
    } else if (path instanceof Path.Assign assign) {
      return ofSource(assign.source()) | of(assign.rest());
    } else if (path instanceof Path.Alternatives alternatives) {
      return of(alternatives);
    } else if (path instanceof Path.Search search) {
      return ofSource(search.start()) | ofSource(search.step()) | (of(search.rest()) & STRONG);
    } else if (path instanceof Path.Not not) {
      return WEAK | of(not.rest());
    } else if (path instanceof Path.Fence fence) {
      int inside = of(fence.rest());
      return inside == 0 ? 0 : inside | WEAK;
    } else if (path instanceof Path.Trap trap) {
      return of(Signature.anyExpression(), trap.handlers());
    } else if (path instanceof Path.Cut) {
      return STRONG;
    } else if (path instanceof Path.Fail) {
      return WEAK;
    } else if (path instanceof Path.Raise
        || path instanceof Path.NoMatch
        || path instanceof Path.UnexpectedFail) {
      return 0;
    }
    throw Nodes.unhandled(path);
  }

  private int ofSource(Path source) {
    return mayFail(source) ? WEAK : 0;
  }

  private int of(Path.Alternatives alternatives) {
    int strong = 0;
    int weak = WEAK;
    for (Path path : alternatives.paths()) {
      int failures = of(path);
      strong |= failures & STRONG;
      weak &= failures;
    }
    return strong | weak;
  }

  private int of(List<Item> subject, List<Sentence> sentences) {
    int strong = 0;
    int weak = WEAK;
    for (Sentence sentence : sentences) {
      int failures = of(sentence.rest());
      strong |= failures & STRONG;
      if (StaticMatch.of(subject, sentence.pattern(), isFree) == StaticMatch.ALWAYS) {
        weak &= failures;
      }
    }
    return strong | weak;
  }
}
