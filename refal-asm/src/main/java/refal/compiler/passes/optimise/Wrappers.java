package refal.compiler.passes.optimise;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import refal.compiler.analysis.References;
import refal.compiler.core.Definition;
import refal.compiler.core.Item;
import refal.compiler.core.Name;
import refal.compiler.core.Path;
import refal.compiler.core.Program;
import refal.compiler.core.Rewriter;
import refal.compiler.core.Sentence;
import refal.compiler.core.Signature;
import refal.compiler.diag.Position;
import refal.runtime.Spelling;

/** Makes the small functions that stand between a caller and a function of another format. */
public final class Wrappers {
  private static final Set<Definition.Trait> SYSTEM = Set.of(Definition.Trait.SYSTEM);

  private Wrappers() {}

  /** A function that passes its whole argument on to another. */
  public static Definition forward(Name name, Signature signature, Name callee) {
    List<Item> argument = Signature.anyExpression();
    return of(name, signature, argument, call(callee, argument));
  }

  /** A program with each call of some functions changed, so that it needs no wrapper. */
  static Program redirect(Program program, Set<Name> callees, UnaryOperator<Item.Call> change) {
    Rewriter calls =
        new Rewriter() {
          @Override
          public Definition definition(Definition function) {
            return References.of(function).callsAny(callees)
                ? super.definition(function)
                : function;
          }

          @Override
          public Item item(Item item) {
            Item rewritten = super.item(item);
            return rewritten instanceof Item.Call call && callees.contains(call.function())
                ? change.apply(call)
                : rewritten;
          }
        };
    return program.with(program.map(calls::definition));
  }

  /** A function with no argument and no result, which runs a program's start function. */
  public static Definition start(Name name, Name callee) {
    Path nothing = new Path.Result(List.of(), Position.NONE);
    Path body = new Path.Assign(call(callee, List.of()), Signature.anyExpression(), nothing);
    return of(name, new Signature(List.of(), List.of(), false), List.of(), body);
  }

  private static Path call(Name callee, List<Item> argument) {
    return new Path.Result(List.of(new Item.Call(callee, argument, Position.NONE)), Position.NONE);
  }

  private static Definition of(Name name, Signature signature, List<Item> pattern, Path body) {
    List<Sentence> sentences = List.of(new Sentence(pattern, body, Position.NONE));
    return new Definition(
        name, signature, List.of(), sentences, SYSTEM, Spelling.Syntax.PLUS, Position.NONE);
  }
}
