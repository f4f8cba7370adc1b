package refal.runtime.lib.plus;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.StaticObject;
import refal.runtime.Term;

/**
 * A table. Its keys are those of {@link TableKey#of}, and stay in the order they were first bound.
 */
final class TableObject extends MutableObject implements Supplier<Expr> {
  Map<Object, Expr> entries = new LinkedHashMap<>();

  static TableObject of(Term symbol, String function) {
    return symbol instanceof TableObject table
        ? table
        : (TableObject) declared(symbol, StaticObject.Kind.TABLE, function);
  }

  static boolean is(Term symbol) {
    return symbol instanceof TableObject || isDeclared(symbol, StaticObject.Kind.TABLE);
  }

  /** The content, for a post-mortem. */
  @Override
  public Expr get() {
    ExprBuilder pairs = new ExprBuilder();
    entries.forEach((key, value) -> pairs.add(Expr.of(TableKey.termsOf(key), value)));
    return pairs.build();
  }

  @Override
  String kindName() {
    return "Table";
  }
}
