package refal.runtime.debug;

import refal.runtime.DeepThread;
import refal.runtime.Int;
import refal.runtime.OutOfLine;
import refal.runtime.RefalFunction;
import refal.runtime.Term;
import refal.runtime.exec.Halt;
import refal.runtime.exec.Instance;
import refal.runtime.exec.StateKey;

/** Counts the steps of a run. */
public final class StepCounter {
  private static final StateKey<StepCounter> CURRENT =
      new StateKey<>() {
        @Override
        protected StepCounter create(Instance instance) {
          return new StepCounter();
        }
      };

  /** The call of the start function is the first step. */
  private final long[] steps = {1};

  private StepCounter() {}

  static StepCounter current() {
    return CURRENT.get();
  }

  /** The number of the latest step. */
  long count() {
    return steps[0];
  }

  /** Counts a step, and gives the number of those before it. */
  public static long takeStep() {
    return cell()[0]++;
  }

  @OutOfLine
  @RefalFunction("CountStep s.Limit =")
  public static void countStep(Term limit) {
    long most = ((Int) limit).value();
    long[] steps = cell();
    if (steps[0] >= most) {
      throw new Halt.StepLimit(most);
    }
    steps[0]++;
  }

  private static long[] cell() {
    return Thread.currentThread() instanceof DeepThread thread && thread.steps != null
        ? thread.steps
        : lookUp();
  }

  @OutOfLine
  private static long[] lookUp() {
    long[] steps = CURRENT.get().steps;
    if (Thread.currentThread() instanceof DeepThread thread) {
      thread.steps = steps;
    }
    return steps;
  }
}
