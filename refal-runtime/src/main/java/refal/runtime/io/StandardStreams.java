package refal.runtime.io;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The standard input, output and error of one run. */
public final class StandardStreams {
  private final InputStream rawInput;
  private final TextWriter output;
  private final TextWriter error;
  private final Encoding encoding;
  private final boolean ofProcess;
  private @Nullable TextReader input;

  public StandardStreams(InputStream in, OutputStream out, OutputStream err, Encoding encoding) {
    this(in, out, err, encoding, false);
  }

  private StandardStreams(
      InputStream in, OutputStream out, OutputStream err, Encoding encoding, boolean ofProcess) {
    this.rawInput = in;
    this.output = new TextWriter("standard output", out, encoding);
    this.error = new TextWriter("standard error", err, encoding);
    this.encoding = encoding;
    this.ofProcess = ofProcess;
    error.follow(output);
  }

  /** The streams of the process itself. {@code System.out} would hide a failed write. */
  public static StandardStreams ofProcess(Encoding encoding) {
    return new StandardStreams(
        new FileInputStream(FileDescriptor.in),
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        encoding,
        true);
  }

  public TextReader input() {
    if (input == null) {
      input = new TextReader("standard input", rawInput, encoding);
      input.flushBeforeWaiting(List.of(output, error));
    }
    return input;
  }

  public TextWriter output() {
    return output;
  }

  public TextWriter error() {
    return error;
  }

  public Encoding encoding() {
    return encoding;
  }

  /** Whether a child process can inherit these streams. */
  public boolean belongToProcess() {
    return ofProcess;
  }
}
