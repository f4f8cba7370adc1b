package refal.compiler.jvm;

import refal.compiler.core.Item;

/** Where a class keeps its constants. */
interface ConstantFields {
  /** Writes the instruction that loads a constant term. Plain brackets load as an expression. */
  void load(Code code, Item term);
}
