package refal.runtime.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;

/** How a program's characters relate to bytes. */
public enum Encoding {
  /**
   * UTF-8. A byte that is not part of a valid sequence is read as one of the surrogates U+DC80 to
   * U+DCFF, which valid text never holds, and is written as that byte again.
   */
  UTF8,
  /** One character for each byte. A character above 255 is written in UTF-8. */
  BYTES;

  public String decode(byte[] bytes) {
    TextReader reader =
        new TextReader("text", new ByteArrayInputStream(bytes), this, bytes.length + 4);
    StringBuilder text = new StringBuilder();
    for (int code = reader.read(); code != TextReader.END; code = reader.read()) {
      text.appendCodePoint(code);
    }
    return text.toString();
  }

  public byte[] encode(String text) {
    if (isAscii(text)) {
      return text.getBytes(StandardCharsets.US_ASCII);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TextWriter writer = new TextWriter("text", bytes, this);
    writer.write(text);
    writer.flush();
    return bytes.toByteArray();
  }

  static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }
}
