package refal.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import refal.benchmarks.kernels.Guard;
import refal.benchmarks.processes.Compare;
import refal.benchmarks.processes.CompileTime;
import refal.benchmarks.processes.Growth;
import refal.benchmarks.processes.Programs;
import refal.benchmarks.processes.Twins;

/** The entry point of the benchmarks. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      Programs.class,
      Compare.class,
      Twins.class,
      Growth.class,
      CompileTime.class,
      Guard.class
    })
public final class Benchmarks {
  public static void main(String[] args) {
    // Generated sources and tables need Latin digits, whatever the region.
    Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
    System.exit(
        new CommandLine(new Benchmarks())
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  boolean isOurs = failure.getClass() == IOException.class;
                  command.getErr().println("error: " + (isOurs ? failure.getMessage() : failure));
                  return 1;
                })
            .execute(args));
  }

  @Command(name = "jmh", description = "Run JMH itself; its arguments follow --.")
  void jmh(@Parameters(paramLabel = "ARGUMENT") @Nullable List<String> arguments)
      throws IOException {
    org.openjdk.jmh.Main.main(arguments == null ? new String[0] : arguments.toArray(new String[0]));
  }
}
