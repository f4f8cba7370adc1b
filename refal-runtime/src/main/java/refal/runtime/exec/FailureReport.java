package refal.runtime.exec;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refal.runtime.Expr;
import refal.runtime.RefalError;
import refal.runtime.Spelling;
import refal.runtime.StackSize;
import refal.runtime.Word;
import refal.runtime.io.StreamFailure;
import refal.runtime.link.CompiledProgram;

/** Tells the user, in Refal's terms, why a program stopped. */
public final class FailureReport {
  /** How many characters of a value a report shows. */
  private static final int VALUE_LIMIT = 300;

  private static final int LINE_LIMIT = 2000;

  private FailureReport() {}

  /** Reports how a run ended and which of its last writes failed, and gives the exit status. */
  static int conclude(
      @Nullable Throwable ending,
      List<StreamFailure> lost,
      CompiledProgram program,
      Instance instance) {
    List<Throwable> faults = new ArrayList<>();
    if (ending != null && !(ending instanceof Halt.Exit)) {
      new Places(program).resolve(ending);
      faults.add(ending);
    }
    faults.addAll(lost);
    int status = ending instanceof Halt.Exit exit ? exit.status() : 0;
    for (Throwable fault : faults) {
      if (!(fault instanceof StreamFailure failure && failure.isClosedPipe())) {
        status = Launcher.FAILED;
        try {
          instance.stderr().write(of(fault));
        } catch (StreamFailure nowhereToReport) {
          break;
        }
      }
    }
    return status;
  }

  /**
   * The whole report, each line of which ends with a line feed. It lists the Refal calls if {@link
   * Places} has resolved them, as it has for all that a host's call throws.
   */
  public static String of(Throwable fault) {
    return report(fault, false);
  }

  /** The same, with the Java methods that made the call. */
  public static String withCallers(Throwable fault) {
    return report(fault, true);
  }

  private static String report(Throwable fault, boolean withCallers) {
    CallStack stack = new CallStack(fault);
    List<String> lines = new ArrayList<>();
    String headline =
        fault instanceof RefalError error
            ? describe(error, stack.syntax(), lines)
            : describe(fault, stack.function());
    lines.addAll(stack.lines());
    lines.addAll(withCallers ? stack.callers() : List.of());
    StringBuilder report = new StringBuilder(Echo.line("error: " + bounded(headline)));
    for (String line : lines) {
      report.append(Echo.line("  " + bounded(line)));
    }
    return report.append(advice(fault)).toString();
  }

  /** A word or the message of an exception may be of any length. */
  private static String bounded(String line) {
    return line.length() <= LINE_LIMIT ? line : line.substring(0, LINE_LIMIT) + "...";
  }

  private static String describe(Throwable fault, String function) {
    String where = function.isEmpty() ? "" : " in " + function;
    if (fault instanceof StackOverflowError) {
      return "recursion is too deep" + where;
    } else if (fault instanceof OutOfMemoryError) {
      return isAboutThread(fault) ? "no memory for the stack" : "out of memory" + where;
    } else if (fault instanceof Halt || fault.getCause() instanceof Halt) {
      return fault.getMessage() + where;
    } else if (fault instanceof StreamFailure
        || fault instanceof UncheckedIOException
        || (where.isEmpty()
            && (fault instanceof IllegalArgumentException
                || fault instanceof IllegalStateException))) {
      return String.valueOf(fault.getMessage());
    }
    return "internal error" + where + ": " + fault;
  }

  /**
   * Gives the headline, and adds the argument to the details. The errors of a syntax that has no
   * {@code $error} read as sentences; so does a mismatch.
   */
  private static String describe(RefalError error, Spelling.Syntax syntax, List<String> details) {
    Expr value = error.value();
    Expr argument = error.argument();
    String headline = "uncaught $error(" + Spelling.of(value, syntax, VALUE_LIMIT) + ")";
    if (value.length() >= 2
        && (value.length() == 2 || (value.length() == 3 && value.at(2) instanceof Expr))
        && value.at(0) instanceof Word function
        && value.at(1) instanceof Word reason
        && (syntax != Spelling.Syntax.PLUS || reason.text().equals(RefalError.NO_MATCH))) {
      headline =
          reason.text().equals(RefalError.NO_MATCH)
              ? reason + " in " + function
              : function + ": " + reason;
      argument = value.length() == 3 ? (Expr) value.at(2) : argument;
    }
    if (argument != null) {
      String shown = argument.isEmpty() ? "(empty)" : Spelling.of(argument, syntax, VALUE_LIMIT);
      details.add("argument: " + shown);
    }
    return headline;
  }

  private static String advice(Throwable fault) {
    if (fault instanceof StackOverflowError) {
      long size = megabytes(StackSize.bytes());
      return raise("stack", size, "-D" + StackSize.PROPERTY + "=");
    } else if (isAboutThread(fault)) {
      return "Ask for less with the Java option -D" + StackSize.PROPERTY + "=64m.\n";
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

  /** Whether the system refused a thread, which a larger heap would not cure. */
  public static boolean isAboutThread(Throwable fault) {
    return fault instanceof OutOfMemoryError
        && String.valueOf(fault.getMessage()).contains("native thread");
  }

  private static long megabytes(long bytes) {
    return bytes >> 20;
  }
}
