package refal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import refal.compiler.source.ArgumentFile;

/** The command line as a whole. */
@Command(
    name = "refal",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = RefalCommand.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description = "Compiles Refal Plus (.rf), Refal-5 (.ref) and Simple Refal (.sref) for the JVM.",
    subcommands = {
      RunCommand.class,
      BuildCommand.class,
      CheckCommand.class,
      DumpCommand.class,
      BenchCommand.class,
      CommandLine.HelpCommand.class
    })
final class RefalCommand {
  final Console console;
  final List<String> programArguments;

  private RefalCommand(Console console, List<String> programArguments) {
    this.console = console;
    this.programArguments = programArguments;
  }

  static CommandLine commandLine(List<String> programArguments, Console console) {
    return new CommandLine(new RefalCommand(console, programArguments))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true)
        .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF));
  }

  static int execute(List<String> args, List<String> programArguments, Console console) {
    CommandLine line = commandLine(programArguments, console);
    try {
      ParseResult parsed = line.parseArgs(expand(args, line, console).toArray(new String[0]));
      StringWriter help = new StringWriter();
      line.setOut(new PrintWriter(help));
      if (CommandLine.executeHelpRequest(parsed) != null) {
        return console.print(help.toString());
      }
      if (!parsed.hasSubcommand()) {
        console.err().print(line.getUsageMessage());
        return Status.WRONG_USAGE;
      }
      return ((Subcommand) parsed.subcommand().commandSpec().userObject()).execute();
    } catch (ParameterException e) {
      console.error(String.valueOf(e.getMessage()).replaceFirst("^Error: ", ""));
      UnmatchedArgumentException.printSuggestions(e, console.err());
      CommandSpec command = e.getCommandLine().getCommandSpec();
      console.err().print("See '" + command.qualifiedName() + " --help'.\n");
      return Status.WRONG_USAGE;
    }
  }

  private static List<String> expand(List<String> args, CommandLine line, Console console) {
    List<String> expanded = new ArrayList<>();
    for (String arg : args) {
      if (!arg.startsWith("@") || expanded.contains("--")) {
        expanded.add(arg);
        continue;
      }
      try {
        expanded.addAll(ArgumentFile.read(arg.substring(1), console.folder()));
      } catch (IOException e) {
        throw new ParameterException(line, "cannot read arguments from " + e.getMessage(), e);
      }
    }
    return expanded;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = RefalCommand.class.getPackage().getImplementationVersion();
      return new String[] {"refal " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
