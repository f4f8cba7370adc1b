package refal.runtime.lib.plus;

import java.util.Arrays;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.RefalFunction;
import refal.runtime.Term;
import refal.runtime.Word;

/** {@code String}. */
public final class StringModule {
  private StringModule() {}

  @RefalFunction("String e = s")
  public static Term string(Expr source) {
    return new StringObject(codesOf(source, "String"));
  }

  @RefalFunction("StringInit s s s =")
  public static void initialise(Term string, Term length, Term fill) {
    StringObject target = StringObject.of(string, "StringInit");
    int code = code(fill, "StringInit");
    int[] codes = new int[Indexes.newLength(Numbers.count(length, "StringInit"), "StringInit")];
    Arrays.fill(codes, code);
    target.codes = codes;
  }

  @RefalFunction("StringFill s s =")
  public static void fill(Term string, Term fill) {
    Arrays.fill(StringObject.of(string, "StringFill").codes, code(fill, "StringFill"));
  }

  @RefalFunction("StringLength s = s")
  public static Term length(Term string) {
    return Int.of(StringObject.of(string, "StringLength").codes.length);
  }

  @RefalFunction("StringRef s s = s")
  public static Term get(Term string, Term index) {
    int[] codes = StringObject.of(string, "StringRef").codes;
    return Char.of(codes[Indexes.index(index, codes.length, "StringRef")]);
  }

  @RefalFunction("StringSet s s s =")
  public static void set(Term string, Term index, Term character) {
    int[] codes = StringObject.of(string, "StringSet").codes;
    int code = code(character, "StringSet");
    codes[Indexes.index(index, codes.length, "StringSet")] = code;
  }

  @RefalFunction("StringReplace s e =")
  public static void replace(Term string, Expr source) {
    StringObject.of(string, "StringReplace").codes = codesOf(source, "StringReplace");
  }

  @RefalFunction("Substring s s s = s")
  public static Term part(Term string, Term index, Term length) {
    int[] codes = StringObject.of(string, "Substring").codes;
    long from = Numbers.count(index, "Substring");
    int to = Indexes.end(from, length, codes.length, "Substring");
    return new StringObject(Arrays.copyOfRange(codes, (int) from, to));
  }

  @RefalFunction("SubstringFill s s s s =")
  public static void fillPart(Term string, Term index, Term length, Term fill) {
    int[] codes = StringObject.of(string, "SubstringFill").codes;
    int code = code(fill, "SubstringFill");
    long from = Numbers.count(index, "SubstringFill");
    int to = Indexes.end(from, length, codes.length, "SubstringFill");
    Arrays.fill(codes, (int) from, to, code);
  }

  private static int code(Term character, String function) {
    if (character instanceof Char c) {
      return c.code();
    }
    throw Errors.invalidArgument(function, character);
  }

  private static int[] codesOf(Expr source, String function) {
    long length = 0;
    for (Term term : source) {
      if (term instanceof Word word) {
        length += word.text().codePointCount(0, word.text().length());
      } else {
        length += term instanceof Char ? 1 : StringObject.of(term, function).codes.length;
      }
    }
    int[] codes = new int[Indexes.newLength(length, function)];
    int used = 0;
    for (Term term : source) {
      if (term instanceof Char c) {
        codes[used++] = c.code();
      } else if (term instanceof Word word) {
        String text = word.text();
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
          codes[used++] = text.codePointAt(at);
        }
      } else {
        int[] part = StringObject.of(term, function).codes;
        System.arraycopy(part, 0, codes, used, part.length);
        used += part.length;
      }
    }
    return codes;
  }
}
