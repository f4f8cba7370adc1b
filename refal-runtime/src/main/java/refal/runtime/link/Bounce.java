package refal.runtime.link;

import org.jspecify.annotations.Nullable;
import refal.runtime.Expr;
import refal.runtime.OutOfLine;
import refal.runtime.RefalError;
import refal.runtime.Term;

/**
 * A postponed tail call. Functions that call each other in tail position do so on the JVM's stack
 * while their fuel lasts, and then return one of these to the caller that began the chain.
 */
public final class Bounce {
  /** Long enough to make a bounce rare, and short enough for the processor to predict returns. */
  public static final int FUEL = 14;

  private final CompiledProgram program;
  private final int entry;
  private final Term[] values;

  /** The last function of the chain that must not fail. */
  private @Nullable String culprit;

  private Bounce(CompiledProgram program, int entry, Term[] values) {
    this.program = program;
    this.entry = entry;
    this.values = values;
  }

  public static Object to(Term[] parameters, CompiledProgram program, int entry) {
    return new Bounce(program, entry, parameters);
  }

  /** Makes the postponed calls, if any, and gives their result. */
  public static @Nullable Object land(@Nullable Object result) {
    return result instanceof Bounce bounce ? bounce.run() : result;
  }

  /** The same for a function without results: whether it succeeded. */
  public static boolean landed(@Nullable Object result) {
    return land(result) != null;
  }

  /** Passes on the outcome of a tail call from a function for which a failure is an error. */
  public static Object mustSucceed(@Nullable Object result, String function) {
    if (result == null) {
      throw new RefalError(function, RefalError.UNEXPECTED_FAIL);
    }
    if (result instanceof Bounce bounce && bounce.culprit == null) {
      bounce.culprit = function;
    }
    return result;
  }

  @OutOfLine
  private @Nullable Object run() {
    String lastCulprit = null;
    Object result = this;
    while (result instanceof Bounce next) {
      if (next.culprit != null) {
        lastCulprit = next.culprit;
      }
      result = next.program.call(next.entry, next.values, Expr.EMPTY, FUEL);
    }
    return lastCulprit == null ? result : mustSucceed(result, lastCulprit);
  }
}
