package refal.compiler.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file's bytes.
 *
 * @param text with each byte that is invalid in the charset as {@link #RAW_BYTES} plus the byte
 * @param firstInvalid the offset of the first such byte, or -1
 */
record Decoded(String text, Charset charset, int firstInvalid) {
  static final int RAW_BYTES = 0xDC00;

  private static final char BYTE_ORDER_MARK = '\uFEFF';
  private static final char CTRL_Z = 0x1A;
  private static final char REPLACEMENT = '\uFFFD';
  private static final int SAMPLE = 512;

  /** Decodes by what the bytes mark, else by the stated charset, else as UTF-8. */
  static Decoded of(byte[] bytes, @Nullable Charset stated) {
    Charset charset = marked(bytes);
    if (charset == null) {
      charset = stated != null ? stated : unmarked(bytes);
    }
    String text = new String(bytes, charset);
    if (text.indexOf(REPLACEMENT) < 0) {
      return new Decoded(normalise(text), charset, -1);
    }
    text = normalise(keepingRawBytes(bytes, charset));
    return new Decoded(text, charset, firstRawByte(text));
  }

  /** Drops a byte order mark and an end-of-file mark, and ends each line with LF. */
  static String normalise(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    int end = text.length();
    for (int i = end - 1; i >= start && text.charAt(i) <= ' '; i--) {
      if (text.charAt(i) == CTRL_Z) {
        end = i;
      }
    }
    // CR CR LF is what a second conversion to Windows line ends leaves.
    return text.substring(start, end)
        .replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  static boolean isRawByte(int codePoint) {
    return codePoint >>> 8 == RAW_BYTES >>> 8;
  }

  private static @Nullable Charset marked(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) ? UTF_16BE : null;
  }

  /** UTF-16 shows without a mark too: each ASCII character has a zero byte on the same side. */
  private static Charset unmarked(byte[] bytes) {
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      if (bytes[i] == 0) {
        zeros[i % 2]++;
      }
    }
    if (bytes.length % 2 != 0 || Math.abs(zeros[0] - zeros[1]) <= 1 + length / 32) {
      return UTF_8;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  private static String keepingRawBytes(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length * (int) Math.ceil(decoder.maxCharsPerByte()));
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (RAW_BYTES + (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  private static int firstRawByte(String text) {
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      if (isRawByte(text.codePointAt(i))) {
        return i;
      }
    }
    return -1;
  }
}
