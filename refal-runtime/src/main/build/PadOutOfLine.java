package refal.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * A step of the build: pads each {@code @OutOfLine} method in a folder of classes. It drops the
 * annotation, so that a second run changes nothing.
 */
final class PadOutOfLine extends ClassVisitor {
  /** HotSpot's FreqInlineSize: it inlines no longer method, however hot. */
  private static final int INLINED_BYTES = 325;

  private boolean padded;

  private PadOutOfLine(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  public static void main(String[] args) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassWriter writer = new ClassWriter(0);
        PadOutOfLine padder = new PadOutOfLine(writer);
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
        boolean isMark = annotation.equals("Lrefal/runtime/OutOfLine;");
        marked |= isMark;
        return isMark ? null : super.visitAnnotation(annotation, visible);
      }

      @Override
      public void visitCode() {
        super.visitCode();
        padded |= marked;
        for (int i = 0; marked && i < INLINED_BYTES; i++) {
          visitInsn(Opcodes.NOP);
        }
      }
    };
  }
}
