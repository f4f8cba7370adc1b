package refal.compiler.output.app;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What ties a cache to its jar. Java takes a class-data archive only while the path that it was
 * made with leads to the jar.
 */
@SuppressWarnings("try") // A Cleanup is only there to be closed.
enum Anchor {
  /** An AOT cache finds its jar anywhere. */
  NONE,

  /** The path of a descriptor, which {@code app.sh} opens on the jar wherever that is. */
  DESCRIPTOR,

  /** The jar's own path, so the cache is made in its final place and serves only there. */
  FINAL_PLACE;

  private static final String DESCRIPTORS = "/proc/self/fd";
  private static final String DESCRIPTOR_PATH = DESCRIPTORS + "/8";
  private static final String SHELL = "/bin/sh";
  private static final String OPEN_AND_RUN = "exec \"$@\" 8<\"$0\"";

  static Anchor of(StartCache cache) {
    boolean hasDescriptorPaths =
        System.getProperty("os.name").equals("Linux")
            && Files.isDirectory(Path.of(DESCRIPTORS))
            && Files.isExecutable(Path.of(SHELL));
    return cache == StartCache.AOT ? NONE : hasDescriptorPaths ? DESCRIPTOR : FINAL_PLACE;
  }

  /** The path that has to lead to a jar which ends up here; empty for none. */
  String path(Path finalJar) {
    return switch (this) {
      case NONE -> "";
      case DESCRIPTOR -> DESCRIPTOR_PATH;
      case FINAL_PLACE -> finalJar.toString();
    };
  }

  /** Makes the cache in a folder. */
  void dump(StartCache cache, Jvm jvm, Path jar, Path record, Path folder) throws IOException {
    if (this != DESCRIPTOR) {
      cache.dump(jvm, jar.toString(), record, folder);
      return;
    }
    // Most versions of Java leave out the classes of a jar whose real path has a space.
    Path copy = Folders.temporaryFile(".jar");
    try (Cleanup unused = new Cleanup(() -> copy.toFile().delete())) {
      try (OutputStream out = Files.newOutputStream(copy)) {
        Files.copy(jar, out);
      }
      Files.setLastModifiedTime(copy, Files.getLastModifiedTime(jar));
      Jvm withDescriptor = jvm.startedBy(List.of(SHELL, "-c", OPEN_AND_RUN, copy.toString()));
      cache.dump(withDescriptor, DESCRIPTOR_PATH, record, folder);
    }
  }
}
