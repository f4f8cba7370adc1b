package refal.cli;

import java.util.Arrays;
import java.util.List;
import refal.runtime.exec.FailureReport;

/** The entry point of the {@code refal} command. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    int status = run(Arrays.asList(args), Console.ofProcess());
    if (status != Status.OK) {
      System.exit(status);
    }
  }

  static int run(List<String> args, Console console) {
    try {
      return dispatch(Script.asCommand(args, console.folder()), console);
    } catch (OutOfMemoryError e) {
      console.error(
          FailureReport.isAboutThread(e)
              ? "the system refused the compiler a thread; see its limits with ulimit -a"
              : "the compiler ran out of memory; raise the limit with REFAL_JAVA_OPTS=-Xmx8g");
    } catch (RuntimeException | Error e) {
      if (Boolean.getBoolean("refal.debug")) {
        e.printStackTrace(console.err());
      }
      String fault = String.valueOf(e).lines().findFirst().orElse("");
      console.error(
          "a fault in the compiler itself ("
              + fault
              + "); please report it, with the output under REFAL_JAVA_OPTS=-Drefal.debug=true");
    }
    return Status.COMPILE_ERROR;
  }

  private static int dispatch(List<String> args, Console console) {
    if (args.isEmpty() || !args.get(0).equals("run")) {
      return RefalCommand.execute(args, List.of(), console);
    }
    // All that follows `--` is the program's, even what looks like an option or an @file.
    int dashes = args.indexOf("--");
    List<String> programs = dashes < 0 ? List.of() : args.subList(dashes + 1, args.size());
    return new Runner(console, programs).run(dashes < 0 ? args : args.subList(0, dashes));
  }
}
