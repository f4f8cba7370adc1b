package refal.runtime.lib.refal5;

import refal.runtime.RefalFunction;
import refal.runtime.Term;

/** Chr where a character is a byte. */
public final class ByteCodes {
  private ByteCodes() {}

  @RefalFunction(value = "Chr s = s", pure = true)
  public static Term chrOfSymbol(Term symbol) {
    return SymbolMap.chrOfByte(symbol);
  }

  @RefalFunction(value = "Chr n = n", pure = true)
  public static Term chr(Term code) {
    return code.isSymbol() ? chrOfSymbol(code) : SymbolMap.CHR_OF_BYTE.applyToSpread(code);
  }
}
