package refal.runtime.io;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/**
 * A program's working folder, through which it reaches files by name. ASCII names go through {@code
 * java.io}, which starts faster; others go through URIs, the only way to hand the JDK the bytes of
 * a name whatever the locale.
 */
public final class Folder {
  private final @Nullable File location;
  private final Encoding encoding;

  /** A null location is the working folder of the process. */
  public Folder(@Nullable File location, Encoding encoding) {
    // An empty parent would make java.io start names at the root.
    this.location = location == null || location.getPath().isEmpty() ? null : location;
    this.encoding = encoding;
  }

  public @Nullable File location() {
    return location;
  }

  public boolean exists(String name) {
    try {
      return Encoding.isAscii(name) ? file(name).exists() : Files.exists(path(name));
    } catch (IOException e) {
      return false;
    }
  }

  public void delete(String name) throws IOException {
    Files.delete(path(name));
  }

  public void rename(String from, String to) throws IOException {
    Files.move(path(from), path(to), StandardCopyOption.ATOMIC_MOVE);
  }

  public TextReader read(String name) throws IOException {
    if (Encoding.isAscii(name)) {
      return new TextReader(name, new FileInputStream(file(name)), encoding);
    }
    Path path = path(name);
    if (Files.isDirectory(path)) {
      throw new FileSystemException(name, null, "Is a directory");
    }
    return TextReader.of(name, FileChannel.open(path), encoding);
  }

  public TextWriter write(String name, boolean append) throws IOException {
    if (Encoding.isAscii(name)) {
      return new TextWriter(name, new FileOutputStream(file(name), append), encoding);
    }
    FileChannel channel =
        FileChannel.open(
            path(name),
            StandardOpenOption.WRITE,
            StandardOpenOption.CREATE,
            append ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING);
    return writer(name, channel);
  }

  /** Writes over an existing file from its start, and keeps what it does not reach. */
  public TextWriter overwrite(String name) throws IOException {
    return writer(name, FileChannel.open(path(name), StandardOpenOption.WRITE));
  }

  private TextWriter writer(String name, FileChannel channel) {
    return new TextWriter(name, FileStreams.output(channel), channel, encoding);
  }

  /** The full name of this folder. */
  public String absoluteName() {
    String name = (location == null ? new File("") : location).getAbsolutePath();
    if (Encoding.isAscii(name) && name.indexOf('?') < 0) {
      return name;
    }
    try {
      return encoding.decode(
          File.separatorChar == '/' ? realName() : name.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      return name;
    }
  }

  private byte[] realName() throws IOException {
    String escaped = Path.of(URI.create(uri())).toRealPath().toUri().getRawPath();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < escaped.length() - 1; i++) {
      boolean escape = escaped.charAt(i) == '%';
      bytes.write(escape ? Integer.parseInt(escaped, i + 1, i + 3, 16) : escaped.charAt(i));
      i += escape ? 2 : 0;
    }
    return bytes.toByteArray();
  }

  /** Why an operation failed, in the system's words and without the file's name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "No such file or directory";
    } else if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    } else if (failure instanceof DirectoryNotEmptyException) {
      return "Directory not empty";
    }
    String text = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    if (text == null) {
      return "Input/output error";
    }
    int bracket = text.lastIndexOf('(');
    return failure instanceof FileNotFoundException && bracket >= 0 && text.endsWith(")")
        ? text.substring(bracket + 1, text.length() - 1)
        : text;
  }

  private File file(String name) throws IOException {
    check(name);
    return resolve(name);
  }

  private void check(String name) throws IOException {
    if (name.isEmpty() || name.indexOf(0) >= 0) {
      throw new NoSuchFileException(name);
    }
    // The JDK drops a separator at the end of a name.
    if ((name.endsWith("/") || name.endsWith(File.separator))
        && !Files.isDirectory(path(name + "."))) {
      throw new FileSystemException(name, null, "Not a directory");
    }
  }

  private File resolve(String name) {
    File file = new File(name);
    return location == null || file.isAbsolute() ? file : new File(location, name);
  }

  private Path path(String name) throws IOException {
    byte[] bytes = encoding.encode(name);
    check(name);
    File file = resolve(new String(bytes, StandardCharsets.UTF_8));
    try {
      return File.separatorChar == '/' ? posixPath(bytes) : file.toPath();
    } catch (InvalidPathException e) {
      throw new FileSystemException(name, null, e.getReason());
    }
  }

  private Path posixPath(byte[] name) {
    StringBuilder uri = new StringBuilder(name[0] == '/' ? "file://" : uri());
    for (byte b : name) {
      if (b == '/') {
        uri.append('/');
      } else {
        uri.append('%').append(Character.forDigit((b >> 4) & 15, 16));
        uri.append(Character.forDigit(b & 15, 16));
      }
    }
    return Path.of(URI.create(uri.toString()));
  }

  private String uri() {
    if (location != null) {
      // Only a folder that exists gets its slash from the JDK.
      String uri = location.toPath().toUri().toString();
      return uri.endsWith("/") ? uri : uri + "/";
    }
    // The JDK garbles the name of the working folder if the locale cannot spell it.
    Path own = Path.of("/proc/self/cwd");
    return (Files.isDirectory(own) ? own : Path.of("")).toUri().toString();
  }
}
