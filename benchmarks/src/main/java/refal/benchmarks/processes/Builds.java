package refal.benchmarks.processes;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What one compiler makes of outside programs. */
final class Builds {
  private final Toolchain toolchain;
  private final Scratch scratch;
  private final Map<List<String>, Path> jars = new HashMap<>();

  Builds(Toolchain toolchain, Scratch scratch) throws IOException, InterruptedException {
    this.toolchain = toolchain;
    this.scratch = scratch;
    toolchain.warmUp();
  }

  Path jar(OutsideProgram program) throws IOException, InterruptedException {
    Path jar = jars.get(program.buildKey());
    if (jar == null) {
      jar = scratch.fresh(".jar");
      buildJar(program, jar).run();
      jars.put(program.buildKey(), jar);
    }
    return jar;
  }

  /** Builds the jar anew each time that it is run. */
  Stopwatch.Entrant timedBuild(OutsideProgram program) {
    return () -> buildJar(program, scratch.fresh(".jar")).run().seconds();
  }

  Invocation startJar(OutsideProgram program, List<String> javaOptions)
      throws IOException, InterruptedException {
    return program.startedBy(Invocation.java(javaOptions, jar(program)));
  }

  /** Builds an application on this Java, trained on the very run that is timed. */
  Invocation startApplication(OutsideProgram program, Path javaHome)
      throws IOException, InterruptedException {
    Path folder = scratch.fresh("app");
    List<String> options =
        new ArrayList<>(List.of("--app", folder.toString(), "--name", "program", "--train"));
    if (program.input() != null) {
      options.add("--train-input=" + program.input());
    }
    options.add("--");
    build(program, options).withArguments(program.arguments()).withJavaHome(javaHome).run();
    return program
        .startedBy(List.of(folder.resolve("bin/program").toString()))
        .withJavaHome(javaHome);
  }

  /** Runs the sources once, which fills the cache of {@code refal run}. */
  Invocation startSecondRun(OutsideProgram program) throws IOException, InterruptedException {
    Invocation run =
        program.startedBy(
            toolchain.command("run", Invocation.words(program.build(), List.of("--"), List.of())));
    run.run();
    return run;
  }

  /** The bytes that a run of the jar allocates. */
  long allocation(OutsideProgram program) throws IOException, InterruptedException {
    Path log = scratch.fresh(".log");
    startJar(program, CollectorLog.javaOptions(log)).run();
    return CollectorLog.allocatedBytes(log);
  }

  private Invocation buildJar(OutsideProgram program, Path jar) {
    return build(program, List.of("-o", jar.toString()));
  }

  private Invocation build(OutsideProgram program, List<String> options) {
    return program.inFolder(toolchain.command("build", program.build())).withArguments(options);
  }
}
