package refal.compiler.core;

import java.util.List;
import org.jspecify.annotations.Nullable;
import refal.runtime.Intrinsic;

/**
 * A function written in Java. It may have several methods that do the same for different formats: a
 * call goes to the first that its argument is known to fit, and otherwise to the last.
 */
public record NativeFunction(Name name, List<Method> methods) implements Callee {
  /** Who declares a method. The runtime's take terms, and a user's need theirs converted. */
  public enum Origin {
    RUNTIME,
    USER_CLASS,
    USER_INTERFACE,
    /** No method but an assembled routine, which the passes can no more look into. */
    VIRTUAL_CODE
  }

  /** A static method: its class and descriptor are in the JVM's notation. */
  public record Method(
      Signature signature,
      boolean pure,
      Origin origin,
      String owner,
      String name,
      String descriptor,
      Intrinsic.@Nullable Kind intrinsic) {
    /** A method that the back end knows nothing about. */
    public Method(
        Signature signature,
        boolean pure,
        Origin origin,
        String owner,
        String name,
        String descriptor) {
      this(signature, pure, origin, owner, name, descriptor, null);
    }

    /** The items that each parameter takes, or null unless the argument is known to fit. */
    public @Nullable List<List<Item>> split(List<Item> argument) {
      List<Item> format = signature.input();
      if (argument.size() == 2 && isTwoNumbers(format)) {
        // Such a method regroups what is not one term, so it takes any two items.
        return List.of(argument.subList(0, 1), argument.subList(1, 2));
      } else if (!isSeparated(format)) {
        return Formats.split(format, argument);
      }
      int at = argument.indexOf(format.get(1));
      List<Item> after = argument.subList(at + 1, argument.size());
      boolean fits =
          Items.is(format.get(2), Variable.Type.E)
              || (after.size() == 1
                  && !(after.get(0) instanceof Variable value && value.type().isSequence()));
      return at >= 0 && fits ? List.of(argument.subList(0, at), after) : null;
    }

    private static boolean isTwoNumbers(List<Item> format) {
      return format.size() == 2
          && format.stream().allMatch(item -> Items.is(item, Variable.Type.N));
    }

    /** A narrow method may take what stands on each side of a symbol, which no format can. */
    private static boolean isSeparated(List<Item> format) {
      return format.size() == 3
          && Items.is(format.get(0), Variable.Type.E)
          && (Items.is(format.get(2), Variable.Type.E) || Items.is(format.get(2), Variable.Type.N));
    }
  }

  public Method general() {
    return methods.get(methods.size() - 1);
  }

  /** The method that a call goes to. The argument holds no calls. */
  public Method methodFor(List<Item> argument) {
    for (Method method : methods) {
      if (method.intrinsic() != Intrinsic.Kind.PACKED && method.split(argument) != null) {
        return method;
      }
    }
    return general();
  }

  /** The same for a call whose value is wanted as a number. */
  public Method methodForNumber(List<Item> argument) {
    for (Method method : methods) {
      if (method.intrinsic() == Intrinsic.Kind.PACKED) {
        return method;
      }
    }
    return methodFor(argument);
  }

  @Override
  public Signature signature() {
    return general().signature();
  }
}
