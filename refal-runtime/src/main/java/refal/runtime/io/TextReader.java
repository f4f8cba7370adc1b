package refal.runtime.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import org.jspecify.annotations.Nullable;
import refal.runtime.Char;
import refal.runtime.DeepThread;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.OutOfLine;
import refal.runtime.PlainText;
import refal.runtime.Term;

/** Reads code points from a stream. A failed read is a {@link StreamFailure}. */
public final class TextReader {
  public static final int END = -1;

  /** Some programs read thousands of small files. */
  private static final int FIRST_BUFFER_SIZE = 1024;

  private static final byte[] NO_BYTES = {};

  /** In bytes. A paragraph on one line is shorter. */
  private static final int SHORT_LINE = 2048;

  private final String name;
  private final InputStream in;
  private final Encoding encoding;
  private final int bufferSize;
  private byte[] buffer = NO_BYTES;
  private List<TextWriter> prompts = List.of();
  private @Nullable FileChannel channel;
  private int position;
  private int limit;
  private boolean ended;

  public TextReader(String name, InputStream in, Encoding encoding) {
    this(name, in, encoding, 1 << 14);
  }

  TextReader(String name, InputStream in, Encoding encoding, int bufferSize) {
    this.name = name;
    this.in = in;
    this.encoding = encoding;
    this.bufferSize = bufferSize;
  }

  static TextReader of(String name, FileChannel channel, Encoding encoding) {
    TextReader reader = new TextReader(name, FileStreams.input(channel), encoding);
    reader.channel = channel;
    return reader;
  }

  /** Has these writers flushed whenever this reader may have to wait. */
  public void flushBeforeWaiting(List<TextWriter> writers) {
    prompts = writers;
  }

  /** The next code point, or {@link #END}. */
  public int read() {
    if (position == limit && !fill(1)) {
      return END;
    }
    int first = buffer[position];
    if (first >= 0 || encoding == Encoding.BYTES) {
      position++;
      return first & 0xFF;
    }
    int code = decodeSequence(first & 0xFF);
    position += Char.isEscapedByte(code) ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    return code;
  }

  /** What {@link #read} would give. */
  public int peek() {
    if (position == limit && !fill(1)) {
      return END;
    }
    int first = buffer[position] & 0xFF;
    return first < 0x80 || encoding == Encoding.BYTES ? first : decodeSequence(first);
  }

  /** The next line without its end, or null unless it is short, in the buffer, and simple. */
  @OutOfLine
  public @Nullable Expr readShortLine() {
    int last = Math.min(limit, position + SHORT_LINE);
    int end = position;
    while (end < last && buffer[end] != '\n' && (buffer[end] >= 0 || encoding == Encoding.BYTES)) {
      end++;
    }
    if (end == last) {
      return null;
    } else if (buffer[end] != '\n') {
      return readEncodedLine();
    }
    Expr line = PlainText.ofBytes(buffer, position, end);
    position = end + 1;
    return line;
  }

  /** The same for a line whose other characters take two bytes, as Cyrillic and Greek do. */
  @OutOfLine
  private @Nullable Expr readEncodedLine() {
    byte[] bytes = buffer;
    int last = Math.min(limit, position + SHORT_LINE);
    int end = position;
    int continuing = 0;
    for (; end < last && bytes[end] != '\n'; end++) {
      // Only the bytes that continue a character are below -64. A test would be mispredicted.
      continuing += (bytes[end] + 64) >>> 31;
    }
    if (end == last) {
      return null;
    }
    Term[] line = new Term[end - position - continuing];
    int at = position;
    for (int i = 0; i < line.length; i++) {
      byte first = bytes[at++];
      if (first < 0 && !isPair(first, bytes[at])) {
        return null;
      }
      line[i] = Char.of(first >= 0 ? first : (first & 0x1F) << 6 | (bytes[at++] & 0x3F));
    }
    if (at != end) {
      return null;
    }
    position = end + 1;
    return Expr.takeOver(line);
  }

  private static boolean isPair(byte first, byte second) {
    return first >= (byte) 0xC2 && first <= (byte) 0xDF && (second & 0xC0) == 0x80;
  }

  /** Adds the characters up to the next line feed, and tells whether there was one. */
  @OutOfLine
  public boolean readLine(ExprBuilder line) {
    for (int code = read(); code != END; code = read()) {
      if (code == '\n') {
        return true;
      }
      line.add(Char.of(code));
    }
    return false;
  }

  /**
   * All the bytes of a small file of which nothing has been read, or null for a larger one. They
   * stay unread.
   *
   * @param expected how many there are likely to be, or 0
   */
  public @Nullable ByteBuffer peekAll(int expected) {
    if (buffer.length == 0 && expected > 0 && expected < bufferSize) {
      buffer = new byte[expected + 1];
    }
    return fill(bufferSize) ? null : ByteBuffer.wrap(buffer, 0, limit);
  }

  /** The next byte, or {@link #END}. */
  public int readByte() {
    return position < limit || fill(1) ? buffer[position++] & 0xFF : END;
  }

  /** How many bytes of the file lie before the next one to be read. */
  public long position() {
    return new FilePosition(name, in, channel).get() - (limit - position);
  }

  public long size() {
    return new FilePosition(name, in, channel).size();
  }

  public void seek(long target) {
    new FilePosition(name, in, channel).set(target);
    position = 0;
    limit = 0;
    ended = false;
  }

  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw StreamFailure.of("close " + name, e);
    }
  }

  private int decodeSequence(int first) {
    int escaped = Char.ESCAPE + first;
    if (first < 0xC2 || first > 0xF4) {
      return escaped;
    }
    int length = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
    int code = first & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      if (!fill(i + 1) || (buffer[position + i] & 0xC0) != 0x80) {
        return escaped;
      }
      code = (code << 6) | (buffer[position + i] & 0x3F);
    }
    int least = length == 2 ? 0x80 : length == 3 ? 0x800 : 0x10000;
    boolean surrogate = code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE;
    return code < least || code > Character.MAX_CODE_POINT || surrogate ? escaped : code;
  }

  /** Tries to have this many unread bytes in the buffer. */
  private boolean fill(int wanted) {
    while (limit - position < wanted && !ended) {
      DeepThread.poll();
      byte[] old = buffer;
      buffer =
          limit == old.length && limit < bufferSize
              ? new byte[Math.min(Math.max(4 * limit, FIRST_BUFFER_SIZE), bufferSize)]
              : old;
      System.arraycopy(old, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
      for (TextWriter prompt : prompts) {
        prompt.flush();
      }
      try {
        int count = in.read(buffer, limit, buffer.length - limit);
        ended = count < 0;
        limit += Math.max(count, 0);
      } catch (IOException e) {
        throw StreamFailure.of("read " + name, e);
      }
    }
    return limit - position >= wanted;
  }
}
