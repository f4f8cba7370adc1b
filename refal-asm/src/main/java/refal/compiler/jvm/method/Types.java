package refal.compiler.jvm.method;

/** The JVM's names for the runtime's types. */
public final class Types {
  public static final String OBJECT_CLASS = "java/lang/Object";
  public static final String TERM_CLASS = "refal/runtime/Term";
  public static final String EXPR_CLASS = "refal/runtime/Expr";
  static final String RANGES_CLASS = "refal/runtime/Ranges";
  static final String JOINS_CLASS = "refal/runtime/Joins";
  static final String PARTS_CLASS = "refal/runtime/Parts";
  static final String GROWTH_CLASS = "refal/runtime/Growth";
  static final String QUICK_GROWTH_CLASS = "refal/runtime/QuickGrowth";
  static final String STACKS_CLASS = "refal/runtime/Stacks";
  static final String SPREAD_CLASS = "refal/runtime/Spread";
  static final String TAGGED_CLASS = "refal/runtime/Tagged";
  static final String FUNCTION_CLASS = "refal/runtime/Function";
  static final String ERROR_CLASS = "refal/runtime/RefalError";
  public static final String PROGRAM_CLASS = "refal/runtime/link/CompiledProgram";
  static final String WRITER_CLASS = "refal/runtime/io/TextWriter";
  static final String DIGITS_CLASS = "refal/runtime/link/Digits";
  static final String TUPLES_CLASS = "refal/runtime/link/Tuples";
  public static final String TABLE_CLASS = "refal/runtime/link/FunctionTable";

  static final String OBJECT = "L" + OBJECT_CLASS + ";";
  public static final String TERM = "L" + TERM_CLASS + ";";
  public static final String EXPR = "L" + EXPR_CLASS + ";";
  public static final String TERMS = "[" + TERM;
  public static final String PROGRAM = "L" + PROGRAM_CLASS + ";";

  private Types() {}

  /**
   * Spells out Term, a range, Expr, Object, String, Function, Writer and Program from their first
   * letters, and Throwable from X.
   */
  public static String expand(String shorthand) {
    StringBuilder descriptor = new StringBuilder();
    for (int i = 0; i < shorthand.length(); i++) {
      char letter = shorthand.charAt(i);
      switch (letter) {
        case 'T' -> descriptor.append(TERM);
        case 'R' -> descriptor.append(TERM + "II");
        case 'E' -> descriptor.append(EXPR);
        case 'O' -> descriptor.append(OBJECT);
        case 'S' -> descriptor.append("Ljava/lang/String;");
        case 'X' -> descriptor.append("Ljava/lang/Throwable;");
        case 'F' -> descriptor.append("L" + FUNCTION_CLASS + ";");
        case 'W' -> descriptor.append("L" + WRITER_CLASS + ";");
        case 'P' -> descriptor.append(PROGRAM);
        default -> descriptor.append(letter);
      }
    }
    return descriptor.toString();
  }
}
