package refal.compiler.core;

import java.util.List;

/**
 * A function written in Java. It may have several methods that do the same for different formats: a
 * call goes to the first that its argument is known to fit, and otherwise to the last.
 */
public record NativeFunction(Name name, List<Method> methods) implements Callee {
  /** A static method: its class and descriptor are in the JVM's notation. */
  public record Method(
      Signature signature, boolean pure, String owner, String name, String descriptor) {}

  public Method general() {
    return methods.get(methods.size() - 1);
  }

  /** The method that a call goes to. The argument holds no calls. */
  public Method methodFor(List<Item> argument) {
    for (Method method : methods) {
      if (Formats.split(method.signature().input(), argument) != null) {
        return method;
      }
    }
    return general();
  }

  @Override
  public Signature signature() {
    return general().signature();
  }
}
