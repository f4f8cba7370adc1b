package refal.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import refal.compiler.diag.Escapes;
import refal.compiler.source.Dialect;
import refal.compiler.source.SourceOptions;
import refal.tools.project.Outline;
import refal.tools.scaffold.NewProject;

@Command(name = "new", description = "Make a small project with a test and a CI workflow.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class NewCommand implements Action {
  @ParentCommand RefalCommand refal;

  @Parameters(paramLabel = "FOLDER", description = "Where to make it. No file is overwritten.")
  String folder;

  @Option(
      names = "--dialect",
      paramLabel = "plus|refal5|simple",
      description = "Its language (default: refal5).")
  Dialect dialect = Dialect.REFAL5;

  @Override
  public int execute() {
    Console console = refal.console;
    if (folder.isEmpty() || !Outline.isRefal(dialect)) {
      console.error("a project needs a folder, and one of the dialects plus, refal5 and simple");
      return Status.WRONG_USAGE;
    }
    NewProject project = new NewProject(dialect);
    try {
      project.writeTo(SourceOptions.resolve(console.folder(), folder).toPath());
    } catch (IOException | InvalidPathException e) {
      String reason = e instanceof FileSystemException ? "cannot write " : "";
      console.error("cannot make a project in " + folder + ": " + reason + e.getMessage());
      return Status.COMPILE_ERROR;
    }
    return console.print(
        """
        Made a project in %s. In that folder, try:
          refal run %s
          refal test
        Its README.md has the other commands, and what the CI workflow needs.
        """
            .formatted(Escapes.visible(folder), project.main()));
  }
}
