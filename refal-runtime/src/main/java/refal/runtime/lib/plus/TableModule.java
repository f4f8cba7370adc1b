package refal.runtime.lib.plus;

import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.RefalFunction;
import refal.runtime.Term;

/** {@code Table}. A key is any expression, but nearly always one term. */
public final class TableModule {
  private TableModule() {}

  @RefalFunction("Table = s")
  public static Term table() {
    return new TableObject();
  }

  @RefalFunction("Bind s (n) (e) =")
  public static void bind(Term table, Term key, Expr value) {
    TableObject.of(table, "Bind").entries.put(TableKey.of(key), value);
  }

  @RefalFunction("Unbind s n =")
  public static void unbind(Term table, Term key) {
    TableObject.of(table, "Unbind").entries.remove(TableKey.of(key));
  }

  @RefalFunction(value = "Lookup s n = e", mayFail = true)
  public static @Nullable Expr lookup(Term table, Term key) {
    return TableObject.of(table, "Lookup").entries.get(TableKey.of(key));
  }

  @RefalFunction(value = "IsInTable s n =", mayFail = true)
  public static boolean contains(Term table, Term key) {
    return TableObject.of(table, "IsInTable").entries.containsKey(TableKey.of(key));
  }

  @RefalFunction("Domain s = e")
  public static Expr domain(Term table) {
    ExprBuilder keys = new ExprBuilder();
    for (Object key : TableObject.of(table, "Domain").entries.keySet()) {
      keys.add(TableKey.termsOf(key));
    }
    return keys.build();
  }

  @RefalFunction("TableCopy s = s")
  public static Term copy(Term table) {
    TableObject copy = new TableObject();
    copy.entries.putAll(TableObject.of(table, "TableCopy").entries);
    return copy;
  }

  @RefalFunction("ReplaceTable s s =")
  public static void replace(Term target, Term source) {
    TableObject.of(target, "ReplaceTable").entries =
        new LinkedHashMap<>(TableObject.of(source, "ReplaceTable").entries);
  }
}
