package refal.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import refal.runtime.io.Encoding;
import refal.runtime.io.TextWriter;
import refal.runtime.lib.common.Lines;

/** Printing copies plain text in bulk, from every kind of store. */
class PlainTextTest {
  private static final String RARE = "\n\0\u00e9\u0416";

  @Property(tries = 40, seed = "1")
  void aLongTextIsPrintedAsItIs(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder expected = new StringBuilder();
    Expr text = Expr.EMPTY;
    for (int parts = random.nextInt(60); parts > 0; parts--) {
      StringBuilder part = new StringBuilder();
      random.ints(random.nextInt(1 << random.nextInt(14)), ' ', 128).forEach(part::appendCodePoint);
      part.append(RARE.charAt(random.nextInt(RARE.length())));
      text = text.concat(Expr.chars(part));
      expected.append(part);
      if (random.nextBoolean()) {
        text = text.append(Word.of("W"));
        expected.append("W ");
      }
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TextWriter out = new TextWriter("test", bytes, Encoding.UTF8);
    Lines.write(out, text);
    out.flush();
    assertEquals(expected.toString(), bytes.toString(StandardCharsets.UTF_8));
  }
}
