package refal.runtime.lib.plus;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.RefalFunction;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.TermMap;
import refal.runtime.Word;
import refal.runtime.WordBuilder;
import refal.runtime.lib.common.Values;
import refal.runtime.lib.refal5.Decimal;
import refal.runtime.text.Lexemes;

/** {@code Convert}. The {@code To...} conversions read strings, so they are not pure. */
public final class ConvertModule {
  /** A name or a line up to this long is converted without an intermediate text. */
  private static final int SHORT = 1024;

  /** So many digits always fit a {@code long}. */
  private static final int LONG_DIGITS = 18;

  /** A change to each symbol of an expression. */
  private enum Change implements UnaryOperator<Term> {
    LOWER,
    UPPER,
    CODE,
    CHARACTER;

    @Override
    public Term apply(Term symbol) {
      if (this == LOWER || this == UPPER) {
        return this == LOWER ? lowerOfSymbol(symbol) : upperOfSymbol(symbol);
      }
      return this == CODE ? codeOfSymbol(symbol) : charOfSymbol(symbol);
    }
  }

  private ConvertModule() {}

  @RefalFunction(value = "ToLower s = s", pure = true)
  public static Term lowerOfSymbol(Term character) {
    return changeCase(character, 'A', 'a', "ToLower");
  }

  @RefalFunction(value = "ToLower e = e", pure = true)
  public static Expr toLower(Expr characters) {
    return TermMap.apply(characters, Change.LOWER);
  }

  @RefalFunction(value = "ToUpper s = s", pure = true)
  public static Term upperOfSymbol(Term character) {
    return changeCase(character, 'a', 'A', "ToUpper");
  }

  @RefalFunction(value = "ToUpper e = e", pure = true)
  public static Expr toUpper(Expr characters) {
    return TermMap.apply(characters, Change.UPPER);
  }

  private static Term changeCase(Term character, char from, char to, String function) {
    int letter = code(character, function) - from;
    return letter >= 0 && letter <= 'z' - 'a' ? Char.of(to + letter) : character;
  }

  @RefalFunction(value = "CharsToBytes s = s", pure = true)
  public static Term codeOfSymbol(Term character) {
    return Int.of(code(character, "CharsToBytes"));
  }

  @RefalFunction(value = "CharsToBytes e = e", pure = true)
  public static Expr charsToBytes(Expr characters) {
    return TermMap.apply(characters, Change.CODE);
  }

  @RefalFunction(value = "BytesToChars s = s", pure = true)
  public static Term charOfSymbol(Term number) {
    long code = Numbers.count(number, "BytesToChars");
    if (code > Character.MAX_CODE_POINT
        || (code >= Character.MIN_SURROGATE && code <= Character.MAX_SURROGATE)) {
      throw Errors.invalidArgument("BytesToChars", number);
    }
    return Char.of((int) code);
  }

  @RefalFunction(value = "BytesToChars e = e", pure = true)
  public static Expr bytesToChars(Expr numbers) {
    return TermMap.apply(numbers, Change.CHARACTER);
  }

  @RefalFunction("ToChars s = e")
  public static Expr charsOfSymbol(Term symbol) {
    if (symbol instanceof Word word) {
      return word.chars();
    }
    return symbol instanceof Int number && number.value() >= 0
        ? Decimal.symb(number)
        : toChars(Spread.unpack(symbol));
  }

  @RefalFunction("ToChars e = e")
  public static Expr toChars(Expr value) {
    return isShortText(value) ? value : Expr.chars(Text.of(value, "ToChars"));
  }

  @RefalFunction("ToWord e = s")
  public static Term toWord(Expr value) {
    return isShortText(value)
        ? WordBuilder.wordOf(value, value.length())
        : Word.of(Text.of(value, "ToWord"));
  }

  @RefalFunction(value = "ToInt e = s", mayFail = true)
  public static @Nullable Term toInt(Expr value) {
    long number = 0;
    int digits = 0;
    for (; digits < LONG_DIGITS && Values.isDigit(Values.codeAt(value, digits)); digits++) {
      number = 10 * number + Values.codeAt(value, digits) - '0';
    }
    return digits > 0 && digits == value.length()
        ? Int.of(number)
        : Lexemes.number(Text.of(value, "ToInt"), "ToInt");
  }

  /** Whether it has only characters, of which none is or needs a surrogate. */
  private static boolean isShortText(Expr value) {
    int length = 0;
    for (int code; length < SHORT && (code = Values.codeAt(value, length)) >= 0; length++) {
      if (code >= Character.MIN_SURROGATE) {
        return false;
      }
    }
    return length == value.length();
  }

  private static int code(Term character, String function) {
    if (character instanceof Char c) {
      return c.code();
    }
    throw Errors.invalidArgument(function, character);
  }
}
