package refal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import refal.compiler.output.app.Folders;
import refal.compiler.output.app.Jvm;
import refal.compiler.output.app.StartCache;
import refal.compiler.output.app.Training;

/** Trains the compiler's own start-up cache as an application's is, when its launcher asks. */
public final class Warmup {
  /** One for each pair of a Java and a compiler in use, and each takes tens of megabytes. */
  private static final int KEPT_CACHES = 6;

  private Warmup() {}

  /** Takes the folder with the launcher's options, and an empty folder for the cache. */
  public static void main(String[] args) throws IOException {
    // The options of this one use must not shape a cache for all.
    Jvm jvm = new Jvm(Jvm.currentHome(), Path.of(args[0]), Jvm.Threads.SEQUENTIAL, "");
    Path folder = Path.of(args[1]).toAbsolutePath();
    forgetOldest(folder.toFile().getParentFile());
    String classPath = System.getProperty("java.class.path");
    Path scratch = Files.createTempDirectory(folder, "");
    try {
      StartCache cache = StartCache.best();
      Path record = scratch.resolve("record");
      Training training = new Training(List.of(), null, scratch.toFile());
      cache.record(jvm, List.of("-cp", classPath, Rehearsal.class.getName()), training, record);
      cache.dump(jvm, classPath, record, scratch);
      Files.move(
          scratch.resolve(cache.fileName()),
          folder.resolve(cache.fileName()),
          StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Folders.delete(scratch.toFile());
    }
  }

  private static void forgetOldest(File caches) {
    Arrays.stream(Objects.requireNonNull(caches.listFiles()))
        .sorted(Comparator.comparingLong(File::lastModified).reversed())
        .skip(KEPT_CACHES)
        .forEach(Folders::delete);
  }
}
