package refal.runtime.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;
import refal.runtime.Char;
import refal.runtime.DeepThread;
import refal.runtime.Kinds;
import refal.runtime.OutOfLine;
import refal.runtime.PlainText;
import refal.runtime.Ranges;
import refal.runtime.Term;

/**
 * Writes code points to a stream. A failed write is a {@link StreamFailure}. One thread writes, and
 * takes no lock to do so; any other may call {@link #flushLines}.
 */
public final class TextWriter {
  private static final int LONGEST_SEQUENCE = 4;
  private static final int MOST_DIGITS = 19;

  private final String name;
  private final OutputStream out;
  private final @Nullable FileChannel channel;
  private final Encoding encoding;
  private final byte[] buffer = new byte[1 << 14];
  private int used;

  /** Where the last whole line ends. Setting it shows the bytes before it to other threads. */
  private volatile int linesEnd;

  /** How much of the buffer is in the stream already. */
  private int sent;

  /** A failure that another thread met, and that the writing thread has yet to hear of. */
  private volatile @Nullable IOException unreported;

  private @Nullable TextWriter leader;

  public TextWriter(String name, OutputStream out, Encoding encoding) {
    this(name, out, null, encoding);
  }

  /** The channel is the one that the stream writes to, if that is no plain file stream. */
  TextWriter(String name, OutputStream out, @Nullable FileChannel channel, Encoding encoding) {
    this.name = name;
    this.channel = channel;
    this.out = out;
    this.encoding = encoding;
  }

  /** Sends each line at once, after all that the other writer holds, as standard error should. */
  public void follow(TextWriter other) {
    leader = other;
  }

  public void write(int code) {
    if (used > buffer.length - LONGEST_SEQUENCE) {
      makeRoom();
    }
    if (code >= 0x80) {
      writeBeyondAscii(code);
      return;
    }
    buffer[used++] = (byte) code;
    if (code == '\n') {
      endLine();
    }
  }

  @OutOfLine
  public void write(CharSequence text) {
    int i = 0;
    if (text instanceof String string && string.length() <= buffer.length - used) {
      for (char c; i < string.length() && (c = string.charAt(i)) < 0x80 && c != '\n'; i++) {
        buffer[used + i] = (byte) c;
      }
      used += i;
    }
    while (i < text.length()) {
      int code = Character.codePointAt(text, i);
      write(code);
      i += Character.charCount(code);
    }
  }

  /** For a text that is all ASCII, with no line end. */
  @OutOfLine
  @SuppressWarnings("deprecation") // It drops the high bytes, of which there are none.
  public TextWriter writeAscii(String text) {
    int length = text.length();
    if (length > buffer.length - used) {
      write(text);
    } else {
      text.getBytes(0, length, buffer, used);
      used += length;
    }
    return this;
  }

  /** Writes the decimal digits of a number that is not negative. */
  @OutOfLine
  public void writeDigits(long number) {
    if (used > buffer.length - MOST_DIGITS) {
      makeRoom();
    }
    int end = used + 1;
    for (long rest = number; rest >= 10; rest /= 10) {
      end++;
    }
    long rest = number;
    for (int i = end - 1; i >= used; i--, rest /= 10) {
      buffer[i] = (byte) ('0' + rest % 10);
    }
    used = end;
  }

  /**
   * Writes some or all of the characters that a range starts with, short of a line feed, and gives
   * how many. That may be none.
   */
  public int writeRun(Term base, int from, int to, Term first) {
    if (first.lo >= 0x80) {
      return writeEncoded(base, from, to);
    }
    int count = PlainText.copy(base, from, Math.min(to - from, buffer.length - used), buffer, used);
    used += count;
    return count;
  }

  /** Takes characters of one byte or two, so that a line in Cyrillic or Greek is one run. */
  @OutOfLine
  private int writeEncoded(Term base, int from, int to) {
    byte[] bytes = buffer;
    int at = used;
    int singles = encoding == Encoding.BYTES ? 0x100 : 0x80;
    int most = Math.min(to - from, (bytes.length - at) / 2);
    int count = 0;
    for (; count < most; count++) {
      Term term = Ranges.next(base, from + count);
      int code = term.lo;
      if (term.size != Kinds.CHAR || code == '\n') {
        break;
      } else if (code < singles || Char.isEscapedByte(code)) {
        bytes[at++] = (byte) code;
      } else if (code < 0x800) {
        bytes[at++] = (byte) (0xC0 | code >> 6);
        bytes[at++] = (byte) (0x80 | (code & 0x3F));
      } else {
        break;
      }
    }
    used = at;
    return count;
  }

  public void writeByte(byte value) {
    if (used == buffer.length) {
      makeRoom();
    }
    buffer[used++] = value;
    if (value == '\n') {
      endLine();
    }
  }

  /** How many bytes of the file lie before the next one to be written. */
  public long position() {
    return flushedFile().get();
  }

  public long size() {
    return flushedFile().size();
  }

  public void seek(long target) {
    flushedFile().set(target);
  }

  public synchronized void flush() {
    send(used);
    used = 0;
    linesEnd = 0;
    sent = 0;
    IOException failure = unreported;
    if (failure != null) {
      unreported = null;
      throw StreamFailure.of("write to " + name, failure);
    }
  }

  /** Sends the whole lines written so far. The writing thread hears of a failure, not this one. */
  public synchronized void flushLines() {
    send(linesEnd);
  }

  /** Sends a text straight after the whole lines. Like {@link #flushLines}, for any thread. */
  public synchronized void interject(String text) {
    if (leader != null) {
      leader.flushLines();
    }
    flushLines();
    if (unreported == null) {
      byte[] bytes = encoding.encode(text);
      hand(bytes, 0, bytes.length);
      flushStream();
    }
  }

  public void close() {
    try (out) {
      flush();
    } catch (IOException e) {
      throw StreamFailure.of("write to " + name, e);
    }
  }

  private FilePosition flushedFile() {
    flush();
    return new FilePosition(name, out, channel);
  }

  private void send(int end) {
    if (end > sent && unreported == null) {
      hand(buffer, sent, end);
      // The heap may run out in what follows, and these bytes must not go out again.
      sent = end;
      flushStream();
    }
  }

  private void hand(byte[] bytes, int from, int to) {
    try {
      out.write(bytes, from, to - from);
    } catch (IOException e) {
      unreported = e;
    }
  }

  private void flushStream() {
    if (unreported != null) {
      return;
    }
    try {
      out.flush();
      // Such a stream, System.out for one, hides the exception.
      if (out instanceof PrintStream printer && printer.checkError()) {
        unreported = new IOException("the stream has met an error");
      }
    } catch (IOException e) {
      unreported = e;
    }
  }

  @OutOfLine
  private void makeRoom() {
    flush();
    DeepThread.poll();
  }

  @OutOfLine
  private void endLine() {
    if (leader != null) {
      leader.flush();
      flush();
    } else if (unreported != null) {
      flush();
    } else {
      linesEnd = used;
    }
  }

  @OutOfLine
  private void writeBeyondAscii(int code) {
    if (Char.isEscapedByte(code) || (code <= 0xFF && encoding == Encoding.BYTES)) {
      buffer[used++] = (byte) code;
      return;
    }
    int following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    buffer[used++] = (byte) ((0xFF80 >> following) | (code >> (6 * following)));
    while (following-- > 0) {
      buffer[used++] = (byte) (0x80 | ((code >> (6 * following)) & 0x3F));
    }
  }
}
