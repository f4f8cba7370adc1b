package refal.compiler.output.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refal.compiler.output.jar.Jar;

/**
 * A program as a folder: its jar in {@code lib}, and launchers in {@code bin}.
 *
 * @param name that of the launchers and the jar
 * @param training null for no cache
 * @param runtimeModules what its own Java holds beyond what the jar names; null for no such Java
 */
public record Application(
    String name,
    Jvm.Threads threads,
    @Nullable Training training,
    @Nullable List<String> runtimeModules) {

  /**
   * Three times HotSpot's own thresholds. A later run compiles at its start all that the training
   * did, and lukewarm methods would hold up the hot ones.
   */
  private static final List<String> ONLY_HOT_METHODS =
      List.of(
          "-XX:Tier3InvocationThreshold=600",
          "-XX:Tier3MinInvocationThreshold=300",
          "-XX:Tier3CompileThreshold=6000");

  /** Whether a text can name a file in {@code bin}, and a jar on a class path. */
  public static boolean isName(String name) {
    return name.matches("(?!\\.\\.?$)[^/\\\\:\\p{Cntrl}]+");
  }

  /** Writes the folder. If that fails, what was there stays as it was. */
  public void writeTo(Path folder, Jar jar) throws IOException {
    if (folder.toAbsolutePath().toString().contains(File.pathSeparator)) {
      throw new IOException("Java cannot run a jar whose path holds '" + File.pathSeparator + "'");
    }
    try (StagedFolder staged = new StagedFolder(folder)) {
      Path fresh = staged.fresh();
      jar.writeTo(jarIn(fresh));
      if (runtimeModules != null) {
        Jlink.link(jarIn(fresh), runtimeModules, jvmIn(fresh));
      }
      Launchers launchers = new Launchers(name, threads);
      if (training == null) {
        launchers.writeTo(fresh);
        staged.install();
      } else {
        train(staged, launchers, training);
      }
      staged.commit();
    }
  }

  private void train(StagedFolder staged, Launchers launchers, Training training)
      throws IOException {
    Path jar = jarIn(staged.fresh());
    JarStamp stamp = JarStamp.of(jar);
    Files.setLastModifiedTime(jar, stamp.time());
    StartCache cache = StartCache.best();
    Anchor anchor = Anchor.of(cache);
    launchers.use(cache, jvmIn(staged.fresh()), stamp, anchor.path(jarIn(staged.target())));
    launchers.writeTo(staged.fresh());

    Path record = staged.temporary("record");
    List<String> program = new ArrayList<>(ONLY_HOT_METHODS);
    program.addAll(List.of("-jar", jar.toString()));
    cache.record(jvmIn(staged.fresh()), program, training, record);
    if (anchor == Anchor.FINAL_PLACE) {
      staged.install();
      dump(cache, anchor, record, staged.target());
    } else {
      dump(cache, anchor, record, staged.fresh());
      staged.install();
    }
  }

  private void dump(StartCache cache, Anchor anchor, Path record, Path folder) throws IOException {
    Path jar = jarIn(folder);
    Path lib = folder.resolve("lib");
    anchor.dump(cache, jvmIn(folder), jar, record, lib);
    Path file = lib.resolve(cache.fileName());
    file.toFile().setWritable(true);
    Files.setLastModifiedTime(file, Files.getLastModifiedTime(jar));
  }

  private Path jarIn(Path folder) {
    return folder.resolve("lib").resolve(name + ".jar");
  }

  private Jvm jvmIn(Path folder) {
    Path home = runtimeModules == null ? Jvm.currentHome() : folder.resolve("runtime");
    return new Jvm(home, folder.resolve("lib"), threads);
  }
}
