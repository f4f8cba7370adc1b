package refal.runtime.lib.refal5;

import java.util.List;
import refal.runtime.Expr;
import refal.runtime.Intrinsic;
import refal.runtime.RefalFunction;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.exec.Instance;
import refal.runtime.lib.common.Errors;
import refal.runtime.lib.common.Values;

/** The command line, the environment and the exit status. */
public final class Surroundings {
  private Surroundings() {}

  @RefalFunction("Arg s = e")
  public static Expr arg(Term index) {
    long number = Values.natural("Arg", index);
    Instance instance = Instance.current();
    List<String> arguments = instance.arguments();
    if (number > arguments.size()) {
      return Expr.EMPTY;
    }
    return Expr.chars(number == 0 ? instance.programName() : arguments.get((int) number - 1));
  }

  @RefalFunction("GetEnv e = e")
  public static Expr getEnv(Expr name) {
    String value = Instance.current().environmentVariable(Values.text("GetEnv", name));
    return value == null ? Expr.EMPTY : Expr.chars(value);
  }

  @RefalFunction("ExistFile e = s")
  public static Term existFile(Expr name) {
    return Values.truth(Instance.current().folder().exists(Values.text("ExistFile", name)));
  }

  @RefalFunction("GetCurrentDirectory = e")
  public static Expr getCurrentDirectory() {
    return Expr.chars(Instance.current().folder().absoluteName());
  }

  @Intrinsic(Intrinsic.Kind.EXIT)
  @RefalFunction("Exit n =")
  public static void exit(Term status) {
    Term number = Numbers.from(status);
    if (number == null) {
      throw Errors.noMatch("Exit", Spread.unpack(status));
    }
    Instance.exit(Numbers.toBig(number).intValue());
  }
}
