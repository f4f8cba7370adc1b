package refal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import refal.compiler.Compiler;
import refal.compiler.jar.Classes;
import refal.compiler.jar.Jar;
import refal.compiler.link.Goal;
import refal.compiler.source.Dialect;
import refal.compiler.source.SourceFile;
import refal.compiler.source.SourceOptions;

@Command(name = "build", description = "Compile to one jar that `java -jar` runs.")
final class BuildCommand extends Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "JAR",
      description = "The jar to write (default: the first source's name with .jar).")
  @Nullable String output;

  @Override
  int execute() {
    Job job = job();
    String name = output != null ? output : SourceFile.stemOf(sources.get(0)) + ".jar";
    if (Dialect.ofFile(name) != null || sources.contains(name)) {
      throw wrongUsage("the output " + name + " is named like a source; give it the name of a jar");
    }
    Compiler compiler = job.compiler(Goal.PROGRAM);
    Classes classes = compiler.compile(sources);
    int status = job.report(compiler);
    if (classes == null) {
      return status;
    }
    try {
      File target = SourceOptions.resolve(job.console().folder(), name);
      new Jar().addProgram(classes).writeTo(target.toPath());
      return Status.OK;
    } catch (IOException | InvalidPathException e) {
      job.console().error("cannot write " + name + ": " + reason(e));
      return Status.COMPILE_ERROR;
    }
  }

  private static String reason(Exception e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " is not a folder";
    } else if (e instanceof FileSystemException fault) {
      return Objects.requireNonNullElse(fault.getReason(), "no such folder");
    }
    return String.valueOf(e.getMessage());
  }
}
