package refal.compiler.passes.optimise;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Item;
import refal.compiler.core.Items;
import refal.compiler.core.NativeFunction;
import refal.compiler.core.Variable;
import refal.runtime.BigInt;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.RefalError;
import refal.runtime.Spread;
import refal.runtime.Term;

/** Does arithmetic on short constants at compile time, by the library's own methods. */
final class ConstantArithmetic {
  /** Longer operands stay, so that a chain of products cannot take long to compile. */
  private static final int LONGEST = 4;

  private ConstantArithmetic() {}

  /** The value of a call, or null if it has to be made at run time, as one that is an error has. */
  static @Nullable List<Item> of(NativeFunction function, List<Item> argument) {
    NativeFunction.Method method = function.general();
    if (!method.pure()
        || method.signature().mayFail()
        || function.methods().stream().allMatch(any -> any.intrinsic() == null)
        || valueOf(argument) == null) {
      return null;
    }
    List<List<Item>> parts = method.split(argument);
    if (parts == null) {
      return null;
    }
    List<Variable> parameters = Items.variables(method.signature().input());
    Class<?>[] types = new Class<?>[parts.size()];
    Object[] values = new Object[parts.size()];
    for (int i = 0; i < parts.size(); i++) {
      Expr value = Objects.requireNonNull(valueOf(parts.get(i)));
      boolean isSequence = parameters.get(i).type().isSequence();
      types[i] = isSequence ? Expr.class : Term.class;
      values[i] = isSequence ? value : Spread.pack(value);
    }
    Term result = invoke(method, types, values);
    if (result == null) {
      return null;
    }
    List<Item> items = new ArrayList<>();
    Spread.unpack(result).forEach(term -> items.add(new Item.Literal(term)));
    return items;
  }

  private static @Nullable Term invoke(
      NativeFunction.Method method, Class<?>[] types, Object[] values) {
    try {
      Class<?> owner = Class.forName(method.owner().replace('/', '.'));
      return (Term) owner.getMethod(method.name(), types).invoke(null, values);
    } catch (ReflectiveOperationException e) {
      if (e instanceof InvocationTargetException && e.getCause() instanceof RefalError) {
        return null;
      }
      throw new LinkageError(method.owner() + "." + method.name(), e);
    }
  }

  private static @Nullable Expr valueOf(List<Item> items) {
    if (items.size() > LONGEST) {
      return null;
    }
    ExprBuilder terms = new ExprBuilder();
    for (Item item : items) {
      Term term = item instanceof Item.Literal literal ? literal.value() : null;
      if (item instanceof Item.Brackets brackets) {
        term = valueOf(brackets.content());
      }
      if (term == null || term instanceof BigInt) {
        return null;
      }
      terms.add(term);
    }
    return terms.build();
  }
}
