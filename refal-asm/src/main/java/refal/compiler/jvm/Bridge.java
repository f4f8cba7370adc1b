package refal.compiler.jvm;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import refal.compiler.core.Items;
import refal.compiler.core.Name;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Signature;
import refal.compiler.core.Variable;
import refal.compiler.jvm.method.Code;
import refal.compiler.jvm.method.Convention;
import refal.compiler.vm.Target;
import refal.runtime.Expr;
import refal.runtime.Term;
import refal.runtime.exec.JavaCalls;

/**
 * A class that makes users' Java methods look like library functions. Each of its methods converts
 * the arguments, calls one directly, and converts its result or its exception.
 */
final class Bridge {
  private static final Type CALLS = Type.getType(JavaCalls.class);
  private static final Type THROWABLE = Type.getType(Throwable.class);
  private static final Type TERM = Type.getType(Term.class);
  private static final Type EXPR = Type.getType(Expr.class);
  private static final Type STRING = Type.getType(String.class);
  private static final int ACCESS = Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC;

  private final String name;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final Map<Name, Method> methods = new HashMap<>();

  Bridge(String name) {
    this.name = name;
    writer.visit(Opcodes.V17, ACCESS | Opcodes.ACC_FINAL, name, null, "java/lang/Object", null);
  }

  /** Writes a function's method, unless it is there already. */
  void add(Target target) {
    if (!methods.containsKey(target.name())) {
      Method method =
          new Method("call" + methods.size(), Convention.of(target, false).descriptor());
      methods.put(target.name(), method);
      write(method, target.name().local(), Objects.requireNonNull(target.method()));
    }
  }

  /** Writes a call of a method that was added. */
  void invoke(Code code, Target target) {
    Method method = Objects.requireNonNull(methods.get(target.name()));
    code.call(Opcodes.INVOKESTATIC, name, method.getName(), method.getDescriptor());
  }

  void addTo(Map<String, byte[]> classes) {
    classes.put(name, writer.toByteArray());
  }

  private void write(Method method, String function, NativeFunction.Method target) {
    GeneratorAdapter code =
        new GeneratorAdapter(ACCESS | Opcodes.ACC_STATIC, method, null, null, writer);
    code.visitCode();
    Label start = code.newLabel();
    Label end = code.newLabel();
    Label handler = code.newLabel();
    code.visitTryCatchBlock(start, end, handler, THROWABLE.getInternalName());
    code.mark(start);
    call(code, function, target);
    code.mark(end);
    convertResult(code, function, target);
    code.mark(handler);
    code.push(function);
    invoke(code, "Throwable translate(Throwable, String)");
    code.throwException();
    code.endMethod();
  }

  private static void call(GeneratorAdapter code, String function, NativeFunction.Method target) {
    List<Variable> inputs = Items.variables(target.signature().input());
    if (!target.pure()) {
      invoke(code, "void beforeEffect()");
    }
    Type[] wanted = Type.getArgumentTypes(target.descriptor());
    for (int i = 0; i < wanted.length; i++) {
      load(code, inputs, i);
      if (inputs.get(i).type().isTerm() && !wanted[i].equals(TERM)) {
        code.push(boxed(wanted[i]));
        code.push(function);
        invoke(code, "Object fromTerm(refal.runtime.Term, Class, String)");
        code.unbox(wanted[i]);
      } else if (wanted[i].equals(STRING)) {
        code.push(function);
        invoke(code, "String fromChars(refal.runtime.Expr, String)");
      }
    }
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        target.owner(),
        target.name(),
        target.descriptor(),
        target.origin() == NativeFunction.Origin.USER_INTERFACE);
  }

  /** Many parameters come in one array. */
  private static void load(GeneratorAdapter code, List<Variable> inputs, int index) {
    if (code.getArgumentTypes().length == inputs.size()) {
      code.loadArg(index);
    } else {
      code.loadArg(0);
      code.push(index);
      code.arrayLoad(TERM);
      code.checkCast(typeOf(inputs.get(index)));
    }
  }

  private static void convertResult(
      GeneratorAdapter code, String function, NativeFunction.Method target) {
    Signature signature = target.signature();
    List<Variable> outputs = Items.variables(signature.output());
    if (!outputs.isEmpty()) {
      code.valueOf(Type.getReturnType(target.descriptor()));
      if (signature.mayFail()) {
        Label succeeded = code.newLabel();
        code.dup();
        code.ifNonNull(succeeded);
        code.visitInsn(Opcodes.ACONST_NULL);
        code.returnValue();
        code.mark(succeeded);
      }
      if (outputs.size() == 1) {
        code.push(outputs.get(0).type().letter());
        code.push(function);
        invoke(code, "refal.runtime.Term toValue(Object, char, String)");
        code.checkCast(typeOf(outputs.get(0)));
      } else {
        StringBuilder letters = new StringBuilder();
        outputs.forEach(output -> letters.append(output.type().letter()));
        code.push(letters.toString());
        code.push(function);
        invoke(code, "refal.runtime.Term[] toValues(Object[], String, String)");
      }
    }
    code.returnValue();
  }

  private static void invoke(GeneratorAdapter code, String method) {
    code.invokeStatic(CALLS, Method.getMethod(method));
  }

  private static Type typeOf(Variable variable) {
    return variable.type().isTerm() ? TERM : EXPR;
  }

  private static Type boxed(Type type) {
    return switch (type.getSort()) {
      case Type.LONG -> Type.getType(Long.class);
      case Type.INT -> Type.getType(Integer.class);
      case Type.CHAR -> Type.getType(Character.class);
      case Type.BOOLEAN -> Type.getType(Boolean.class);
      default -> type;
    };
  }
}
