package refal.compiler.natives;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import refal.runtime.Term;

/** The class files of the runtime that this compiler came with. */
public final class RuntimeFiles {
  /** Open for good. Asking the class loader would search the whole JDK and every jar first. */
  private static final @Nullable ZipFile JAR = openJar();

  private RuntimeFiles() {}

  /** The jar or the folder that holds them. */
  public static File location() throws IOException {
    CodeSource source = Term.class.getProtectionDomain().getCodeSource();
    try {
      if (source != null && source.getLocation() != null) {
        return new File(source.getLocation().toURI());
      }
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw new IOException("the Refal runtime is not in a file", e);
    }
    throw new IOException("the Refal runtime is not in a file");
  }

  /** The class file with this internal name, if there is one. */
  static byte @Nullable [] read(String name) {
    try (InputStream in = open(name + ".class")) {
      return in == null ? null : in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable InputStream open(String path) throws IOException {
    ZipEntry entry = JAR == null ? null : JAR.getEntry(path);
    return JAR != null && entry != null
        ? JAR.getInputStream(entry)
        : Term.class.getResourceAsStream("/" + path);
  }

  private static @Nullable ZipFile openJar() {
    try {
      return new ZipFile(location());
    } catch (IOException notAJar) {
      return null;
    }
  }
}
