package refal.compiler.output.app;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** Makes and removes scratch files. */
public final class Folders {
  private Folders() {}

  /** An error names the temporary folder, lest it be taken for one about the output. */
  static Path temporaryFile(String suffix) throws IOException {
    try {
      return Files.createTempFile("refal", suffix);
    } catch (IOException e) {
      throw new IOException(
          "no file can be made in Java's temporary folder, " + System.getProperty("java.io.tmpdir"),
          e);
    }
  }

  /** Deletes as much as it can, read-only files too, and follows no link. */
  public static void delete(File file) {
    if (!Files.isSymbolicLink(file.toPath())) {
      file.setWritable(true);
      for (File inner : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
        delete(inner);
      }
    }
    file.delete();
  }
}
