package refal.runtime.lib.refal5;

import refal.runtime.Int;
import refal.runtime.RefalFunction;
import refal.runtime.Term;
import refal.runtime.debug.StepCounter;

/** Step, in a class of its own so that the compiler can tell whether a program calls it. */
public final class Steps {
  private Steps() {}

  /** Counts itself, so it grows even in a program whose other steps are not counted. */
  @RefalFunction("Step = s")
  public static Term step() {
    return Int.of(StepCounter.takeStep() & Numbers.MACRODIGIT);
  }
}
