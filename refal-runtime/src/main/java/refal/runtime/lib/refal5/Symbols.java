package refal.runtime.lib.refal5;

import refal.runtime.BigInt;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Function;
import refal.runtime.Int;
import refal.runtime.Kinds;
import refal.runtime.OutOfLine;
import refal.runtime.RefalFunction;
import refal.runtime.Spelling;
import refal.runtime.Tagged;
import refal.runtime.Term;
import refal.runtime.Word;
import refal.runtime.WordBuilder;
import refal.runtime.lib.common.Errors;
import refal.runtime.lib.common.Values;

/** Classifies symbols, and converts between characters, codes and words. */
public final class Symbols {
  /** Scanners ask for every character, and callers only read a result. */
  private static final Term[][] ASCII_TYPES = new Term[128][];

  static {
    for (int code = 0; code < ASCII_TYPES.length; code++) {
      ASCII_TYPES[code] = newType(Char.of(code));
    }
  }

  private Symbols() {}

  @RefalFunction(value = "Type t = s s t", pure = true)
  public static Term[] typeOfTerm(Term term) {
    return term.size == Kinds.CHAR && term.lo < ASCII_TYPES.length
        ? ASCII_TYPES[term.lo]
        : newType(term);
  }

  @OutOfLine
  private static Term[] newType(Term term) {
    int type = classify(term);
    return new Term[] {Char.of(type >> 8), Char.of(type & 0xFF), term};
  }

  @RefalFunction(value = "Type e = s s e", pure = true)
  public static Term[] type(Expr terms) {
    int type = terms.isEmpty() ? pair('*', '0') : classify(terms.left(0));
    return new Term[] {Char.of(type >> 8), Char.of(type & 0xFF), terms};
  }

  @RefalFunction(value = "Ord s = s", pure = true)
  public static Term ordOfSymbol(Term symbol) {
    return SymbolMap.ord(symbol);
  }

  @RefalFunction(value = "Ord e = e", pure = true)
  public static Expr ord(Expr terms) {
    return SymbolMap.ORD.apply(terms);
  }

  @RefalFunction(value = "Upper s = s", pure = true)
  public static Term upperOfSymbol(Term symbol) {
    return SymbolMap.upper(symbol);
  }

  @RefalFunction(value = "Upper e = e", pure = true)
  public static Expr upper(Expr terms) {
    return SymbolMap.UPPER.apply(terms);
  }

  @RefalFunction(value = "Lower s = s", pure = true)
  public static Term lowerOfSymbol(Term symbol) {
    return SymbolMap.lower(symbol);
  }

  @RefalFunction(value = "Lower e = e", pure = true)
  public static Expr lower(Expr terms) {
    return SymbolMap.LOWER.apply(terms);
  }

  @RefalFunction(value = "Implode e = s e", pure = true)
  public static Term[] implode(Expr terms) {
    int length = nameLength(terms);
    // With one place that makes the array, the JIT can do without it.
    Term word = length == 0 ? Int.of(0) : WordBuilder.wordOf(terms, length);
    Term rest = terms.trim(length, 0);
    return new Term[] {word, rest};
  }

  private static int nameLength(Expr terms) {
    if (!Values.isLetter(Values.codeAt(terms, 0))) {
      return 0;
    }
    int length = 1;
    for (int code = Values.codeAt(terms, 1); Values.isNamePart(code) || code == '$'; ) {
      code = Values.codeAt(terms, ++length);
    }
    return length;
  }

  @RefalFunction(value = "Implode_Ext e = s", pure = true)
  public static Term implodeAll(Expr chars) {
    for (int i = 0; i < chars.length(); i++) {
      if (!Character.isBmpCodePoint(Values.codeAt(chars, i))) {
        return Word.of(Values.text("Implode_Ext", chars));
      }
    }
    return WordBuilder.wordOf(chars, chars.length());
  }

  @RefalFunction(value = "Explode s = e", pure = true)
  public static Expr explode(Term word) {
    return characters("Explode", word);
  }

  @RefalFunction(value = "Explode_Ext s = e", pure = true)
  public static Expr explodeAny(Term word) {
    return characters("Explode_Ext", word);
  }

  private static Expr characters(String function, Term symbol) {
    if (symbol instanceof Word word) {
      return word.chars();
    }
    throw Errors.noMatch(function, Expr.of(symbol));
  }

  private static int classify(Term term) {
    return term instanceof Char c ? classify(c.code()) : classifyOther(term);
  }

  private static int classify(int code) {
    if (Values.isLetter(code)) {
      return pair('L', code <= 'Z' ? 'u' : 'l');
    } else if (Values.isDigit(code)) {
      return pair('D', '0');
    }
    return pair(code >= ' ' && code <= '~' ? 'P' : 'O', 'l');
  }

  private static int classifyOther(Term term) {
    if (term instanceof Expr) {
      return pair('B', '0');
    } else if (term instanceof Int || term instanceof BigInt) {
      return pair('N', '0');
    } else if (term instanceof Word word) {
      return pair('W', Spelling.isIdentifier(word.text(), Spelling.Syntax.REFAL5) ? 'i' : 'q');
    } else if (term instanceof Function function) {
      return pair('F', function.captured.length == 0 ? 'g' : 'c');
    }
    return term instanceof Tagged ? pair('B', 'a') : pair('H', '0');
  }

  private static int pair(char kind, char subkind) {
    return (kind << 8) | subkind;
  }
}
