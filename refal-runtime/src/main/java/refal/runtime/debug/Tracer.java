package refal.runtime.debug;

import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.RefalFunction;
import refal.runtime.Spelling;
import refal.runtime.Term;
import refal.runtime.exec.Instance;
import refal.runtime.exec.StateKey;
import refal.runtime.io.TextWriter;

/**
 * Prints calls and their outcomes, indented by depth. A syntax is passed as the word that names a
 * {@link Spelling.Syntax}. A caller keeps its own depth, so that an error cannot upset the count.
 */
public final class Tracer {
  private static final int VALUE_LIMIT = 1000;
  private static final int DEEPEST_INDENT = 40;

  private static final StateKey<Tracer> CURRENT =
      new StateKey<>() {
        @Override
        protected Tracer create(Instance instance) {
          return new Tracer(instance.stderr());
        }
      };

  private final TextWriter out;
  private int depth;

  private Tracer(TextWriter out) {
    this.out = out;
  }

  @RefalFunction("TraceDepth = s.Depth")
  public static Term depth() {
    return Int.of(CURRENT.get().depth);
  }

  @RefalFunction("TraceCall s.Syntax s.Name e.Argument = s.Depth")
  public static Term call(Term syntax, Term name, Expr argument) {
    Tracer tracer = CURRENT.get();
    tracer.print("<" + name + spaced(argument, syntax) + ">");
    return Int.of(tracer.depth++);
  }

  @RefalFunction("TraceResult s.Depth s.Syntax s.Name e.Result =")
  public static void result(Term depth, Term syntax, Term name, Expr result) {
    backTo(depth).print(name + " =" + spaced(result, syntax));
  }

  @RefalFunction("TraceFailure s.Depth s.Name =")
  public static void failure(Term depth, Term name) {
    backTo(depth).print(name + " fails");
  }

  /** A trap has caught an error. It is shown if it cut traced calls short. */
  @RefalFunction("TraceCatch s.Depth e.Error =")
  public static void caught(Term depth, Expr error) {
    if (CURRENT.get().depth > ((Int) depth).value()) {
      backTo(depth).print("$error(" + Spelling.of(error, Spelling.Syntax.PLUS, VALUE_LIMIT) + ")");
    }
  }

  private static Tracer backTo(Term depth) {
    Tracer tracer = CURRENT.get();
    tracer.depth = (int) ((Int) depth).value();
    return tracer;
  }

  private static String spaced(Expr value, Term syntax) {
    return value.isEmpty()
        ? ""
        : " " + Spelling.of(value, Spelling.Syntax.valueOf(syntax.toString()), VALUE_LIMIT);
  }

  private void print(String line) {
    out.write("  ".repeat(Math.min(depth, DEEPEST_INDENT)));
    out.write(depth > DEEPEST_INDENT ? "[" + depth + "] " + line : line);
    out.write('\n');
  }
}
