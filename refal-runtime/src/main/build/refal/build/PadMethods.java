package refal.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A step of the build: lengthens the methods in a folder of classes, which is the only way that a
 * jar has to tell HotSpot what not to inline. A second run changes nothing.
 *
 * <p>An {@code @OutOfLine} method becomes too long for both compilers. Any other becomes too long
 * for the first. That one would give each caller a copy that gathers a profile and is slow to
 * compile, while the method itself is soon optimised once for all its callers.
 */
final class PadMethods extends ClassVisitor {
  /** HotSpot's FreqInlineSize: it inlines no longer method, however hot. */
  private static final int INLINED_IF_HOT = 325;

  /** HotSpot's C1MaxInlineSize. */
  private static final int INLINED_AT_ONCE = 35;

  /** A method up to this long only reads a field or passes a call on. */
  private static final int TRIVIAL = 8;

  private boolean padded;

  private PadMethods(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  public static void main(String[] args) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassWriter writer = new ClassWriter(0);
        PadMethods padder = new PadMethods(writer);
        new ClassReader(Files.readAllBytes(file)).accept(padder, 0);
        if (padder.padded) {
          Files.write(file, writer.toByteArray());
        }
      }
    }
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String type, String generic, String[] thrown) {
    return new MethodVisitor(api, super.visitMethod(access, name, type, generic, thrown)) {
      private boolean marked;

      @Override
      public AnnotationVisitor visitAnnotation(String annotation, boolean visible) {
        marked |= annotation.equals("Lrefal/runtime/OutOfLine;");
        return super.visitAnnotation(annotation, visible);
      }

      /** The padding is dead code after the method's own, since the interpreter would run it. */
      @Override
      public void visitMaxs(int maxStack, int maxLocals) {
        Label end = new Label();
        visitLabel(end);
        int length = end.getOffset();
        int inlined = marked ? INLINED_IF_HOT : INLINED_AT_ONCE;
        if (length <= inlined && (marked || (length > TRIVIAL && !name.startsWith("<")))) {
          padded = true;
          visitFrame(Opcodes.F_FULL, 0, null, 1, new Object[] {"java/lang/Throwable"});
          for (int i = length; i < inlined; i++) {
            visitInsn(Opcodes.NOP);
          }
          visitInsn(Opcodes.ATHROW);
        }
        super.visitMaxs(Math.max(maxStack, 1), maxLocals);
      }
    };
  }
}
