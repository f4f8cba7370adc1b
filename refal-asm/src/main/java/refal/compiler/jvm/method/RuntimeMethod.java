package refal.compiler.jvm.method;

import org.objectweb.asm.Opcodes;

/** The members of the runtime that generated code uses. */
public enum RuntimeMethod {
  WRAP(Types.EXPR_CLASS, "wrap", "([T)E"),
  EXPR_CONCAT(Types.EXPR_CLASS, ".concat", "(E)E"),
  AT(Types.RANGES_CLASS, "at", "(TI)T"),
  NEXT(Types.RANGES_CLASS, "next", "(TI)T"),
  SLICE(Types.RANGES_CLASS, "slice", "(R)E"),
  FLAT(Types.RANGES_CLASS, "flat", "(T)E"),
  PACK(Types.RANGES_CLASS, "pack", "(R)T"),
  UNPACK(Types.SPREAD_CLASS, "unpack", "(T)E"),
  WIDTH(Types.SPREAD_CLASS, "width", "(T)I"),
  SKIP_TO_TERMS("refal/runtime/Scans", "toTerms", "(RTT)I"),
  SKIP_TO_TERM("refal/runtime/Scans", "toTerm", "(RT)I"),
  SKIP_TO_RANGE("refal/runtime/Scans", "toRange", "(RR)I"),
  SKIP_TO_TAGS("refal/runtime/TagScans", "toTags", "(RTT)I"),
  SKIP_TO_ENTRY("refal/runtime/TableScans", "toTerm", "(RTI)I"),
  SKIP_TO_PAIR_ENTRY("refal/runtime/TableScans", "toPair", "(RTTI)I"),
  SKIP_TO_RANGE_ENTRY("refal/runtime/TableScans", "toRange", "(RRI)I"),
  OF_TWO(Types.JOINS_CLASS, "of", "(TT)E"),
  OF_THREE(Types.JOINS_CLASS, "of", "(TTT)E"),
  APPEND(Types.JOINS_CLASS, "append", "(RT)E"),
  PREPEND(Types.JOINS_CLASS, "prepend", "(TR)E"),
  PREPEND_TWO(Types.JOINS_CLASS, "prepend", "(TTR)E"),
  SURROUND(Types.JOINS_CLASS, "surround", "(TTTRTT)E"),
  CONCAT(Types.JOINS_CLASS, "concat", "(RR)E"),
  BETWEEN(Types.JOINS_CLASS, "between", "(RTR)E"),
  REPLACE(Types.JOINS_CLASS, "replace", "(RTI)E"),
  SPLICE(Types.JOINS_CLASS, "splice", "(REII)E"),
  MOVE_TO_END(Types.JOINS_CLASS, "moveToEnd", "(RIITZ)E"),
  OF_SPREADS(Types.PARTS_CLASS, "ofSpreads", "([T)E"),
  START_PARTS(Types.PARTS_CLASS, "start", "(JI)[T"),
  PUT_TERM(Types.PARTS_CLASS, "put", "([TIT)I"),
  PUT_PART(Types.PARTS_CLASS, "put", "([TIR)I"),
  FINISH_PARTS(Types.PARTS_CLASS, "finish", "([TJZ)E"),
  SHARE(Types.STACKS_CLASS, "share", "(T)T"),
  EDIT("refal/runtime/Edits", "put", "(RIIT)T"),
  EDIT_ALL("refal/runtime/Edits", "putAll", "(RIIR)T"),
  EQUAL_TERMS("refal/runtime/Equality", "ofTerms", "(TT)Z"),
  EQUAL_RANGES("refal/runtime/Equality", "ofRanges", "(TIR)Z"),
  IS_NUMBER("refal/runtime/Equality", "isNumber", "(TJ)Z"),
  IS_DIGIT("refal/runtime/Equality", "isDigit", "(TI)Z"),
  DIGIT_OF(Types.DIGITS_CLASS, "of", "(T)J"),
  BOX(Types.DIGITS_CLASS, "box", "(JT)T"),
  EQUAL_DIGITS(Types.DIGITS_CLASS, "equal", "(JTJT)Z"),
  EQUAL_DIGIT_AND_TERM(Types.DIGITS_CLASS, "equal", "(JTT)Z"),
  COMPARE_DIGITS(Types.DIGITS_CLASS, "compare", "(JJ)T"),
  WRITE_RANGE("refal/runtime/lib/common/Lines", "writeRange", "(WR)W"),
  WRITE_VALUE("refal/runtime/lib/common/Lines", "writeValue", "(WT)W"),
  PRINT_RANGE("refal/runtime/lib/plus/Printer", "writeRange", "(WR)W"),
  PRINT_VALUE("refal/runtime/lib/plus/Printer", "writeValue", "(WT)W"),
  WRITE_ASCII(Types.WRITER_CLASS, ".writeAscii", "(S)W"),
  WRITE_CODE(Types.WRITER_CLASS, ".write", "(I)V"),
  NEW_TAGGED(Types.TAGGED_CLASS, "<init>", "(TE)V"),
  CAPTURE(Types.FUNCTION_CLASS, ".capture", "([T)F"),
  ERROR("refal/runtime/link/Mismatch", "error", "(E)X"),
  ERROR_ENDING("refal/runtime/link/Mismatch", "error", "(ET)X"),
  ERROR_VALUE(Types.ERROR_CLASS, ".value", "()E"),
  SAVE_RANGE("refal/runtime/link/PendingCalls", "saveRange", "(TR)V"),
  RESTORE_BASE("refal/runtime/link/PendingCalls", "restore", "(T)T"),
  RESTORE_INDEX("refal/runtime/link/PendingCalls", "restoreIndex", "(T)I"),
  SET_TRAP("refal/runtime/link/Traps", "set", "()V"),
  CLEAR_TRAP("refal/runtime/link/Traps", "clear", "()V"),
  APPLY("refal/runtime/link/Calls", "apply", "(TE)E"),
  ENTER("refal/runtime/link/Calls", "enter", "(TEI)O"),
  WITH_ARGUMENT("refal/runtime/link/Calls", "withArgument", "([TE)[T"),
  BOUNCE("refal/runtime/link/Bounce", "to", "([TPI)O"),
  LAND("refal/runtime/link/Bounce", "land", "(O)O"),
  LANDED("refal/runtime/link/Bounce", "landed", "(O)Z"),
  MUST_SUCCEED("refal/runtime/link/Bounce", "mustSucceed", "(OS)O"),
  DECODE("refal/runtime/link/Constants", "decode", "(S[T)[T"),
  DECODE_SYMBOLS("refal/runtime/link/Constants", "symbols", "(SIP)[T"),
  STRING_CONCAT("java/lang/String", ".concat", "(S)S");

  final int opcode;
  final String owner;
  final String method;
  final String descriptor;

  /** A dot marks an instance method. The descriptor is in the shorthand of {@link Types#expand}. */
  RuntimeMethod(String owner, String method, String descriptor) {
    boolean virtual = method.startsWith(".");
    int direct = method.equals("<init>") ? Opcodes.INVOKESPECIAL : Opcodes.INVOKESTATIC;
    this.opcode = virtual ? Opcodes.INVOKEVIRTUAL : direct;
    this.owner = owner;
    this.method = virtual ? method.substring(1) : method;
    this.descriptor = Types.expand(descriptor);
  }
}
