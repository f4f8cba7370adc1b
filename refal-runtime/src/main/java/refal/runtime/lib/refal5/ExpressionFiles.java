package refal.runtime.lib.refal5;

import java.io.IOException;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.RefalFunction;
import refal.runtime.Term;
import refal.runtime.exec.Instance;
import refal.runtime.io.TextReader;
import refal.runtime.lib.common.Errors;
import refal.runtime.lib.common.OpenFile;
import refal.runtime.lib.common.Values;

/** Saves an expression in a file, and reads it back. */
public final class ExpressionFiles {
  private ExpressionFiles() {}

  @RefalFunction("Sysfun s e = e")
  public static Expr sysfun(Term action, Expr rest) {
    if (action.equals(Int.of(1))) {
      return load(Values.text("Sysfun", rest));
    }
    if (action.equals(Int.of(2))
        && !rest.isEmpty()
        && rest.right(0) instanceof Expr last
        && !last.isEmpty()) {
      save("Sysfun", rest.slice(0, rest.length() - 1), last.left(0), last.slice(1, last.length()));
      return Expr.EMPTY;
    }
    throw Errors.noMatch("Sysfun", rest.prepend(action));
  }

  @RefalFunction("DeSysfun e (s e) =")
  public static void deSysfun(Expr name, Term width, Expr value) {
    save("DeSysfun", name, width, value);
  }

  private static Expr load(String name) {
    Instance instance = Instance.current();
    TextReader file;
    try {
      file = instance.openReader(name);
    } catch (IOException e) {
      if (instance.folder().exists(name)) {
        throw Errors.cannotOpen("Sysfun", name, e);
      }
      return Expr.EMPTY;
    }
    try {
      return instance.state(LoadedFiles.CURRENT).read(name, file);
    } catch (ExpressionReader.Malformed e) {
      String place = name + ":" + e.line + ":" + e.column;
      throw Errors.of("Sysfun", e.reason + " at " + place, Expr.chars(name).prepend(Int.of(1)));
    } finally {
      instance.close(file);
    }
  }

  private static void save(String function, Expr name, Term width, Expr value) {
    long columns = Values.natural(function, width);
    ExpressionWriter.check(function, value);
    OpenFile file = OpenFile.open(function, "w", Values.text(function, name));
    new ExpressionWriter(file.writer(function), columns).write(value);
    file.close();
  }
}
