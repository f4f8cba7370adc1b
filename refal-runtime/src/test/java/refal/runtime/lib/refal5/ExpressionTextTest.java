package refal.runtime.lib.refal5;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Int;
import refal.runtime.Word;
import refal.runtime.io.Encoding;
import refal.runtime.io.TextReader;
import refal.runtime.io.TextWriter;
import refal.runtime.lib.refal5.ExpressionReader.Malformed;

/** The text that DeSysfun writes and that Sysfun and LoadExpr read. */
class ExpressionTextTest {
  private static final int[] AWKWARD = "ax7 \n\r\t\0\\'\"()<>*$-_я😀".codePoints().toArray();

  @Property(tries = 500, seed = "1")
  void whatIsWrittenAtAnyWidthReadsBack(@ForAll long seed) throws Malformed {
    Random random = new Random(seed);
    Expr value = value(random, 3);
    assertEquals(value, ExpressionReader.readWrapped(reader(written(value, random.nextInt(12)))));
  }

  @Property(tries = 1000, seed = "2")
  void anyTextIsAnExpressionOrHasAPlaceOfFault(@ForAll long seed) throws Malformed {
    Random random = new Random(seed);
    String text = text(random, 10);
    Expr value;
    try {
      value =
          random.nextBoolean()
              ? ExpressionReader.readWrapped(reader(text))
              : ExpressionReader.readLines(reader(text));
    } catch (Malformed e) {
      assertTrue(e.line >= 1 && e.column >= 1 && e.column <= text.length() + 1, text);
      return;
    }
    assertEquals(value, ExpressionReader.readWrapped(reader(written(value, 0))));
  }

  @Example
  void anUnclosedBracketIsReportedAtItsOpening() {
    Malformed fault =
        assertThrows(Malformed.class, () -> ExpressionReader.readLines(reader("A\r\n  (B ()\r\n")));
    assertEquals("2:3", fault.line + ":" + fault.column);
  }

  private static String written(Expr value, int width) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    TextWriter out = new TextWriter("out", bytes, Encoding.UTF8);
    new ExpressionWriter(out, width).write(value);
    out.flush();
    return bytes.toString(UTF_8);
  }

  private static TextReader reader(String text) {
    return new TextReader("in", new ByteArrayInputStream(text.getBytes(UTF_8)), Encoding.UTF8);
  }

  private static Expr value(Random random, int depth) {
    ExprBuilder terms = new ExprBuilder();
    for (int count = random.nextInt(6); count > 0; count--) {
      switch (random.nextInt(depth == 0 ? 3 : 4)) {
        case 0 -> terms.addChars(text(random, 4));
        case 1 -> terms.add(Word.of(text(random, 3)));
        case 2 -> terms.add(Int.of(random.nextLong(1L << 32)));
        default -> terms.add(value(random, depth - 1));
      }
    }
    return terms.build();
  }

  private static String text(Random random, int longest) {
    StringBuilder text = new StringBuilder();
    for (int length = random.nextInt(longest + 1); length > 0; length--) {
      text.appendCodePoint(AWKWARD[random.nextInt(AWKWARD.length)]);
    }
    return text.toString();
  }
}
