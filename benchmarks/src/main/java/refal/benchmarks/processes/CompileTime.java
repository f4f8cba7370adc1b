package refal.benchmarks.processes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times the compiler itself, on generated sources. */
@Command(
    name = "compile",
    description =
        "Fail if `build` takes too many times as long as `check`, or over 15 times as long on ten"
            + " times the source.")
public final class CompileTime implements Callable<Integer> {
  @Option(
      names = "--kilobytes",
      paramLabel = "N",
      description = "The size of the smaller source (default: 300).")
  int kilobytes = 300;

  @Mixin Timing timing = new Timing();

  @Override
  public Integer call() throws IOException, InterruptedException {
    timing.toolchain().warmUp();
    System.out.print(
        Markdown.header(
            "source", List.of("lines", "KB", "check", "build", "build / check", "growth")));
    boolean withinLimits = true;
    for (SourceShape shape : SourceShape.values()) {
      String name = shape.name().toLowerCase(Locale.ROOT);
      if (timing.only.matcher(name).matches()) {
        withinLimits &= measure(name, shape);
      }
    }
    return withinLimits ? 0 : 1;
  }

  private boolean measure(String name, SourceShape shape) throws IOException, InterruptedException {
    int lines = (int) (kilobytes * 1000L * 1000 / shape.source(1000).length());
    boolean withinLimits = true;
    double smallerBuild = 0;
    for (String text : List.of(shape.source(lines), shape.source(10 * lines))) {
      double[] seconds = checkAndBuild(text);
      double growth = smallerBuild == 0 ? 0 : seconds[1] / smallerBuild;
      withinLimits &= seconds[1] / seconds[0] <= shape.limit && growth <= Growth.LIMIT;
      System.out.print(
          Markdown.row(
              name,
              List.of(
                  String.valueOf(text.lines().count()),
                  String.valueOf(text.length() / 1000),
                  Markdown.figure(seconds[0]),
                  Markdown.figure(seconds[1]),
                  Markdown.figure(seconds[1] / seconds[0]),
                  growth == 0 ? "" : Markdown.figure(growth))));
      smallerBuild = seconds[1];
    }
    return withinLimits;
  }

  private double[] checkAndBuild(String text) throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      String source = Files.writeString(scratch.fresh(".ref"), text).toString();
      Path jar = scratch.fresh(".jar");
      Invocation check = Invocation.of(timing.toolchain().command("check", List.of(source)));
      Invocation build =
          Invocation.of(timing.toolchain().command("build", List.of(source, "-o", jar.toString())));
      return timing.medians(List.of(() -> check.run().seconds(), () -> build.run().seconds()));
    }
  }
}
