package refal.runtime.exec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refal.runtime.Expr;
import refal.runtime.RefalError;
import refal.runtime.Spelling;
import refal.runtime.Word;
import refal.runtime.io.StreamFailure;
import refal.runtime.io.TextWriter;

/** Tells the user, in Refal's terms, why a program stopped. */
public final class FailureReport {
  /** How many characters of a value a report shows. */
  private static final int VALUE_LIMIT = 300;

  private FailureReport() {}

  /** Reports how a run ended and which of its last writes failed, and gives the exit status. */
  static int conclude(@Nullable Throwable ending, List<StreamFailure> lost, TextWriter stderr) {
    List<Throwable> faults = new ArrayList<>();
    if (ending != null && !(ending instanceof Halt.Exit)) {
      faults.add(ending);
    }
    faults.addAll(lost);
    int status = ending instanceof Halt.Exit exit ? exit.status() : 0;
    for (Throwable fault : faults) {
      if (!(fault instanceof StreamFailure failure && failure.isClosedPipe())) {
        status = Launcher.FAILED;
        try {
          stderr.write(of(fault));
        } catch (StreamFailure nowhereToReport) {
          break;
        }
      }
    }
    return status;
  }

  /** The whole report, each line of which ends with a line feed. */
  public static String of(Throwable fault) {
    CallStack stack = new CallStack(fault);
    StringBuilder report = new StringBuilder("error: ").append(describe(fault, stack)).append('\n');
    for (String line : stack.lines()) {
      report.append("  ").append(line).append('\n');
    }
    return report.append(advice(fault)).toString();
  }

  private static String describe(Throwable fault, CallStack stack) {
    String where = stack.function().isEmpty() ? "" : " in " + stack.function();
    if (fault instanceof RefalError error) {
      return describe(error.value(), stack.syntax());
    } else if (fault instanceof StackOverflowError) {
      return "recursion is too deep" + where;
    } else if (fault instanceof OutOfMemoryError) {
      return isAboutThread(fault) ? "no memory for the stack" : "out of memory" + where;
    } else if (fault instanceof Halt) {
      return fault.getMessage() + where;
    } else if (fault instanceof StreamFailure
        || (fault instanceof IllegalArgumentException && where.isEmpty())) {
      return String.valueOf(fault.getMessage());
    }
    return "internal error" + where + ": " + fault;
  }

  /** The errors of Refal-5, which has no {@code $error}, read as sentences; so does a mismatch. */
  private static String describe(Expr value, Spelling.Syntax syntax) {
    if (value.length() >= 2
        && value.at(0) instanceof Word function
        && value.at(1) instanceof Word reason
        && (syntax != Spelling.Syntax.PLUS || reason.text().equals(RefalError.NO_MATCH))) {
      String headline =
          reason.text().equals(RefalError.NO_MATCH)
              ? reason + " in " + function
              : function + ": " + reason;
      if (value.length() == 2) {
        return headline;
      } else if (value.length() == 3 && value.at(2) instanceof Expr argument) {
        String shown = argument.isEmpty() ? "(empty)" : Spelling.of(argument, syntax, VALUE_LIMIT);
        return headline + "\n  argument: " + shown;
      }
    }
    return "uncaught $error(" + Spelling.of(value, syntax, VALUE_LIMIT) + ")";
  }

  private static String advice(Throwable fault) {
    if (fault instanceof StackOverflowError) {
      long size = megabytes(DeepThread.stackSize());
      return raise("stack", size, "-D" + DeepThread.STACK_PROPERTY + "=");
    } else if (isAboutThread(fault)) {
      return "Ask for less with the Java option -D" + DeepThread.STACK_PROPERTY + "=64m.\n";
    } else if (fault instanceof OutOfMemoryError) {
      return raise("heap", megabytes(Runtime.getRuntime().maxMemory()), "-Xmx");
    }
    return "";
  }

  private static String raise(String what, long megabytes, String option) {
    long gigabytes = megabytes / 512 + 1;
    return "The "
        + what
        + " is limited to "
        + megabytes
        + " MB. To raise the limit, give Java an option such as "
        + option
        + gigabytes
        + "g.\n";
  }

  private static boolean isAboutThread(Throwable fault) {
    return fault instanceof OutOfMemoryError
        && String.valueOf(fault.getMessage()).contains("native thread");
  }

  private static long megabytes(long bytes) {
    return bytes >> 20;
  }
}
