package refal.compiler.natives;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Name;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Signature;

/** Reads the functions that a class declares. It reads bytes, since reflection is slow to start. */
public final class NativeClass extends ClassVisitor {
  private static final String ANNOTATION = "Lrefal/runtime/RefalFunction;";

  private final Map<String, List<NativeFunction.Method>> methods = new LinkedHashMap<>();
  private String owner = "";

  private NativeClass() {
    super(Opcodes.ASM9);
  }

  /** The functions of a class of the runtime, by their Refal names, as members of a module. */
  public static Map<String, NativeFunction> builtIn(String module, Class<?> type) {
    String file = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream in = Objects.requireNonNull(type.getResourceAsStream(file), file)) {
      return read(module, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The functions of a class file. Methods with one Refal name make one function, in their order.
   *
   * @throws IllegalArgumentException if a declaration is malformed
   */
  public static Map<String, NativeFunction> read(String module, byte[] classFile) {
    NativeClass reader = new NativeClass();
    new ClassReader(classFile).accept(reader, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
    Map<String, NativeFunction> functions = new LinkedHashMap<>();
    for (Map.Entry<String, List<NativeFunction.Method>> entry : reader.methods.entrySet()) {
      Name name = new Name(module, entry.getKey());
      functions.put(entry.getKey(), new NativeFunction(name, List.copyOf(entry.getValue())));
    }
    return functions;
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    owner = name;
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new MethodVisitor(Opcodes.ASM9) {
      @Override
      public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
        return type.equals(ANNOTATION) ? new Declaration(name, descriptor) : null;
      }
    };
  }

  private final class Declaration extends AnnotationVisitor {
    private final String method;
    private final String descriptor;
    private String text = "";
    private boolean mayFail;
    private boolean pure;

    Declaration(String method, String descriptor) {
      super(Opcodes.ASM9);
      this.method = method;
      this.descriptor = descriptor;
    }

    @Override
    public void visit(String name, Object value) {
      switch (name) {
        case "value" -> text = ((String) value).strip();
        case "mayFail" -> mayFail = (Boolean) value;
        case "pure" -> pure = (Boolean) value;
        default -> {}
      }
    }

    @Override
    public void visitEnd() {
      int nameEnd = text.indexOf(' ');
      int equals = text.indexOf('=');
      if (nameEnd < 0 || equals < nameEnd) {
        throw new IllegalArgumentException("expected \"Name input = output\": " + text);
      }
      Signature signature =
          new Signature(
              FormatText.parse(text.substring(nameEnd, equals)),
              FormatText.parse(text.substring(equals + 1)),
              mayFail);
      methods
          .computeIfAbsent(text.substring(0, nameEnd), name -> new ArrayList<>())
          .add(new NativeFunction.Method(signature, pure, owner, method, descriptor));
    }
  }
}
