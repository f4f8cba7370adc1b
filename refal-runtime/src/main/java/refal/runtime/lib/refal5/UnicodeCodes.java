package refal.runtime.lib.refal5;

import refal.runtime.RefalFunction;
import refal.runtime.Term;

/** Chr where a character is a code point. */
public final class UnicodeCodes {
  private UnicodeCodes() {}

  @RefalFunction(value = "Chr s = s", pure = true)
  public static Term chrOfSymbol(Term symbol) {
    return SymbolMap.chr(symbol);
  }

  @RefalFunction(value = "Chr n = n", pure = true)
  public static Term chr(Term code) {
    return code.isSymbol() ? chrOfSymbol(code) : SymbolMap.CHR.applyToSpread(code);
  }
}
