package refal.runtime.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.lib.common.Lines;

class TextStreamsTest {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Property(tries = 300, seed = "1")
  void anyBytesComeOutAsTheyWentIn(@ForAll long seed) {
    Random random = new Random(seed);
    int[] awkward = {0x41, 0x80, 0x90, 0xA0, 0xB2, 0xBF, 0xC0, 0xD1, 0xE0, 0xED, 0xF0, 0xF4, 0xFF};
    byte[] bytes = new byte[random.nextInt(40)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) awkward[random.nextInt(awkward.length)];
    }
    for (Encoding encoding : Encoding.values()) {
      assertArrayEquals(bytes, encoding.encode(encoding.decode(bytes)));
    }
    assertEquals(bytes.length, Encoding.BYTES.decode(bytes).length());
  }

  @Property(tries = 100, seed = "1")
  void linesOfAnyBytesAreReadAndWrittenAsTheirCharactersAre(@ForAll long seed) {
    Random random = new Random(seed);
    String[] pieces = {"a", " ", "ж", "Я", "é", "\0", "р", "€", "😀"};
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    int kinds = 1 + random.nextInt(pieces.length);
    int lineLength = 2 << random.nextInt(11);
    int oddness = random.nextInt(3);
    for (int i = random.nextInt(12_000); i > 0; i--) {
      text.writeBytes(pieces[random.nextInt(kinds)].getBytes(UTF_8));
      if (random.nextInt(lineLength) == 0) {
        text.write('\n');
      }
      if (random.nextInt(4 * lineLength) < oddness) {
        text.write(0x80 + random.nextInt(0x80));
      }
    }
    text.write('\n');
    byte[] bytes = text.toByteArray();
    for (Encoding encoding : Encoding.values()) {
      TextReader reader = new TextReader("in", new ByteArrayInputStream(bytes), encoding);
      ByteArrayOutputStream copy = new ByteArrayOutputStream();
      TextWriter writer = new TextWriter("out", copy, encoding);
      ExprBuilder read = new ExprBuilder();
      while (reader.peek() != TextReader.END) {
        read.addAll(Lines.read(reader)).add(Char.of('\n'));
      }
      Expr all = read.build();
      assertEquals(Expr.chars(encoding.decode(bytes)), all);
      Lines.write(writer, all);
      writer.flush();
      assertArrayEquals(bytes, copy.toByteArray());
    }
  }

  @Test
  void aLineIsNotSentAgainIfTheHeapRunsOutJustAfterIt() {
    ByteArrayOutputStream stream =
        new ByteArrayOutputStream() {
          private boolean hasFailed;

          @Override
          public void flush() {
            if (!hasFailed) {
              hasFailed = true;
              throw new OutOfMemoryError();
            }
          }
        };
    TextWriter writer = new TextWriter("test", stream, Encoding.BYTES);
    writer.write("begun\n");
    assertThrows(OutOfMemoryError.class, writer::flushLines);
    writer.flush();
    assertEquals("begun\n", stream.toString(UTF_8));
  }

  @Test
  void everyCodePointIsUtf8AcrossBufferEnds() {
    StringBuilder all = new StringBuilder();
    for (int code = 0; code <= Character.MAX_CODE_POINT; code++) {
      if (Character.getType(code) != Character.SURROGATE) {
        all.appendCodePoint(code);
      }
    }
    byte[] bytes = all.toString().getBytes(UTF_8);
    assertArrayEquals(bytes, Encoding.UTF8.encode(all.toString()));
    TextReader reader = new TextReader("in", new ByteArrayInputStream(bytes), Encoding.UTF8, 7);
    all.codePoints()
        .forEach(
            code -> {
              assertEquals(code, reader.peek());
              assertEquals(code, reader.read());
            });
    assertEquals(TextReader.END, reader.read());
  }

  @Test
  void aPromptIsShownBeforeInputIsAwaited() {
    List<String> seen = new ArrayList<>();
    InputStream keyboard =
        new ByteArrayInputStream(new byte[] {'y'}) {
          @Override
          public synchronized int read(byte[] target, int at, int count) {
            seen.add(out.toString(UTF_8) + err.toString(UTF_8));
            return super.read(target, at, count);
          }
        };
    StandardStreams streams = new StandardStreams(keyboard, out, err, Encoding.UTF8);
    streams.output().write("sure");
    streams.error().write("? ");
    assertEquals('y', streams.input().read());
    assertEquals(List.of("sure? "), seen);
  }

  @Test
  void errorLinesKeepTheirPlaceInAMergedStream() {
    StandardStreams streams =
        new StandardStreams(InputStream.nullInputStream(), out, out, Encoding.UTF8);
    streams.output().write("first\n");
    streams.error().write("second\n");
    assertEquals("first\nsecond\n", out.toString(UTF_8));
  }

  @Test
  void anotherThreadMaySendLinesWhileTheyAreWritten() {
    TextWriter writer = new TextWriter("out", out, Encoding.UTF8);
    StringBuilder expected = new StringBuilder();
    CompletableFuture<Void> writing =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 50_000; i++) {
                writer.write(i + "\n");
                expected.append(i).append('\n');
              }
              writer.write("unfinished");
            });
    while (!writing.isDone()) {
      writer.flushLines();
    }
    writing.join();
    writer.flushLines();
    assertEquals(expected.toString(), out.toString(UTF_8));
  }

  @Test
  void theWriterHearsOfAFailureThatAnotherThreadMet() throws IOException {
    OutputStream closed = OutputStream.nullOutputStream();
    closed.close();
    TextWriter writer = new TextWriter("out", closed, Encoding.UTF8);
    writer.write("lost\n");
    writer.flushLines();
    StreamFailure failure = assertThrows(StreamFailure.class, () -> writer.write("next\n"));
    assertEquals("cannot write to out: Stream closed", failure.getMessage());
    assertFalse(failure.isClosedPipe());
  }
}
