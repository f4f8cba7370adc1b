package refal.compiler.passes.split;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import refal.compiler.Stages;
import refal.compiler.output.jar.Classes;
import refal.runtime.exec.Launcher;

/** Functions of any size run, and each of their methods is small enough for the JIT. */
class MethodSizesTest {
  private static final int LARGEST_COMPILED_METHOD = 8000;

  private static String times(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining("\n"));
  }

  @Test
  void manySentencesThatLoop() {
    String sentences = times(3000, i -> "W" + i + " s.N = <F W" + (i + 1) + " s.N>;");
    assertPrints(
        "Done \n", "<F W0 300>", sentences + "s.W 0 = Done; s.W s.N = <F W0 <Sub s.N 1>>;");
  }

  @Test
  void aLongResult() {
    assertPrints(
        "3000 \n", "<Size <F 1>>", "s.X = " + times(3000, i -> "(s.X <Add s.X " + i + ">)") + ";");
  }

  @Test
  void aLongChainOfConditionsThatBacktracks() {
    String conditions = times(1500, i -> ", <Add s." + i + " 1> : s." + (i + 1));
    assertPrints("7 \n", "<F 5 6 7 8>", "e.1 s.0 e.2" + conditions + ", s.1500 : 1507 = s.0;");
  }

  @Test
  void aLongPattern() {
    String argument = times(4000, String::valueOf);
    assertPrints("3999 \n", "<F " + argument + ">", times(4000, i -> "s." + i) + " = s.3999;");
  }

  @Test
  void deeplyNestedPatternsAndCalls() {
    String pattern = "(".repeat(2000) + "s.X" + ")".repeat(2000);
    String sum = "<Add 1 ".repeat(2000) + "s.X" + ">".repeat(2000);
    assertPrints("2007 \n", "<F " + pattern.replace("s.X", "7") + ">", pattern + " = " + sum + ";");
  }

  @Test
  void sentencesWithALongCommonStart() {
    String start = "'" + "x".repeat(5000) + "' ";
    assertPrints("2 \n", "<F " + start + "B>", start + "A = 1; " + start + "B = 2; e.Other = 3;");
  }

  @Test
  void aClosureOverManyVariables() {
    String variables = times(300, i -> "s." + i);
    assertPrints(
        "300 \n",
        "<Size <<F " + times(300, String::valueOf) + ">>>",
        variables + " = { = " + variables + " };");
  }

  @Test
  void aLoopOverThousandsOfVariables() {
    String pattern = times(2500, i -> "(e." + i + ") s." + i);
    String turned = times(2500, i -> "(e." + (i + 1) % 2500 + " x) s." + i);
    assertPrints(
        "3 x x x 2499 \n",
        "<F 3 " + times(2500, i -> "(" + i + ") " + i) + ">",
        "0 " + pattern + " = e.0 s.2499; s.N " + pattern + " = <F <Sub s.N 1> " + turned + ">;");
  }

  @Test
  void aSearchOverManyVariables() {
    String variables = times(150, i -> "(e." + i + ")");
    String source =
        "$use Arithm StdIO; Main = 3 %s $iter <Sub s.N 1> %s :: s.N %s, s.N : 0 = <PrintLn e.0>;"
            .formatted(
                times(150, i -> "(" + i + ")"),
                times(150, i -> "(e." + (i + 1) % 150 + " '+')"),
                variables);
    assertPrints("3+++\n", compile(new Stages("main.rf", source)));
  }

  @Test
  void codeIsLinearInTheVariablesThatPassThroughItsParts() {
    assertTrue(bytesForNested(2000) < 5 * bytesForNested(500));
  }

  private static int bytesForNested(int depth) {
    String nested = times(depth, i -> "(s." + i) + ")".repeat(depth);
    return compile("<F <Card>>", nested + " = A " + nested.replace("(", "(B ") + ";")
        .files()
        .values()
        .stream()
        .mapToInt(file -> file.length)
        .sum();
  }

  private static Classes compile(String call, String sentences) {
    String size = "Size { e.X, <Lenw e.X> : s.N e.Y = s.N }";
    return compile(
        new Stages(
            "main.ref",
            "$ENTRY Go { = <Prout " + call + "> } " + size + " F { " + sentences + " }"));
  }

  private static Classes compile(Stages stages) {
    return stages.compiler.generate(stages.optimised());
  }

  private static void assertPrints(String expected, String call, String sentences) {
    assertPrints(expected, compile(call, sentences));
  }

  private static void assertPrints(String expected, Classes classes) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Launcher.run(classes.load(), List.of(), InputStream.nullInputStream(), out, out);
    assertEquals(expected, out.toString(java.nio.charset.StandardCharsets.UTF_8));
    classes.files().values().forEach(MethodSizesTest::assertCompilable);
  }

  /** A label after the last instruction gets the method's size as its offset. */
  private static void assertCompilable(byte[] classFile) {
    ClassVisitor measure =
        new ClassVisitor(Opcodes.ASM9, new ClassWriter(0)) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String type, String generic, String[] thrown) {
            return new MethodVisitor(
                Opcodes.ASM9, super.visitMethod(access, name, type, generic, thrown)) {
              @Override
              public void visitMaxs(int stack, int locals) {
                Label end = new Label();
                visitLabel(end);
                assertTrue(
                    name.equals("<clinit>") || end.getOffset() <= LARGEST_COMPILED_METHOD, name);
              }
            };
          }
        };
    new ClassReader(classFile).accept(measure, 0);
  }
}
