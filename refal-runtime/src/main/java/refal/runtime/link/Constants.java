package refal.runtime.link;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.Map;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Function;
import refal.runtime.Int;
import refal.runtime.Spread;
import refal.runtime.StaticObject;
import refal.runtime.Tagged;
import refal.runtime.Term;
import refal.runtime.Word;

/**
 * Builds constants from the text in which a class keeps them, since code that built them would not
 * fit a method.
 *
 * <p>Each term starts with one of the letters below. A number ends with a colon, and a text is its
 * length and then its characters.
 */
public final class Constants {
  /** One UTF-16 unit follows. */
  public static final char CHAR = '\'';

  /** A code point follows, as a number. */
  public static final char WIDE_CHAR = 'u';

  public static final char WORD = 'w';

  /** Decimal digits follow, as a text. */
  public static final char NUMBER = 'n';

  /** The index of one of the program's symbols follows. */
  public static final char SYMBOL = 's';

  public static final char OPEN = '(';
  public static final char CLOSE = ')';

  /** Closes brackets whose first term is their tag. */
  public static final char CLOSE_TAGGED = ']';

  /** A name and an entry follow. */
  public static final char FUNCTION = 'f';

  /** A kind, a module and a name follow. */
  public static final char OBJECT = 'o';

  /** A count follows, and for each function its name and the index of an earlier symbol. */
  public static final char TABLE = 't';

  private static final int LONG_DIGITS = 18;

  /** An array, since this runs in the JVM's interpreter, where a string takes calls to read. */
  private final char[] text;

  private int at;

  private Constants(String text) {
    this.text = text.toCharArray();
  }

  /** The functions, objects and tables of a program, which all its classes share. */
  public static Term[] symbols(String text, int count, CompiledProgram program) {
    Constants reader = new Constants(text);
    Term[] symbols = new Term[count];
    int objects = 0;
    for (int i = 0; i < count; i++) {
      symbols[i] =
          switch (reader.text[reader.at++]) {
            case FUNCTION -> new Function(reader.text(), program, reader.number());
            case OBJECT -> new StaticObject(reader.kind(), reader.text(), reader.text(), objects++);
            default -> reader.table(symbols);
          };
    }
    return symbols;
  }

  /** The constants of one class. A constant expression is written in brackets. */
  public static Term[] decode(String text, Term[] symbols) {
    Constants reader = new Constants(text);
    char[] letters = reader.text;
    // The terms of all the brackets that are open, and where those of each start.
    Term[] terms = new Term[letters.length];
    int[] starts = new int[letters.length];
    int count = 0;
    int depth = 0;
    while (reader.at < letters.length) {
      char letter = letters[reader.at++];
      if (letter == OPEN) {
        starts[depth++] = count;
      } else if (letter == CLOSE || letter == CLOSE_TAGGED) {
        int start = starts[--depth];
        Expr content = Expr.copyOf(terms, start, count);
        terms[start] = letter == CLOSE ? Spread.ofConstant(content) : tagged(content);
        count = start + 1;
      } else if (letter == CHAR) {
        terms[count++] = Char.of(letters[reader.at++]);
      } else {
        terms[count++] = letter == SYMBOL ? symbols[reader.number()] : reader.literal(letter);
      }
    }
    Term[] constants = new Term[count];
    System.arraycopy(terms, 0, constants, 0, count);
    return constants;
  }

  private static Term tagged(Expr content) {
    return new Tagged(content.at(0), content.slice(1, content.length()));
  }

  private Term literal(char letter) {
    return switch (letter) {
      case WIDE_CHAR -> Char.of(number());
      case WORD -> Word.of(text());
      default -> integer(text());
    };
  }

  private static Term integer(String digits) {
    return digits.length() <= LONG_DIGITS
        ? Int.of(Long.parseLong(digits))
        : Int.of(new BigInteger(digits));
  }

  @SuppressWarnings("EnumOrdinal") // valueOf would start reflection.
  private StaticObject.Kind kind() {
    return StaticObject.Kind.values()[number()];
  }

  private FunctionTable table(Term[] symbols) {
    int count = number();
    Map<Word, Function> functions = new LinkedHashMap<>(2 * count);
    for (int i = 0; i < count; i++) {
      functions.put(Word.of(text()), (Function) symbols[number()]);
    }
    return new FunctionTable(functions);
  }

  private int number() {
    int value = 0;
    for (char digit = text[at++]; digit != ':'; digit = text[at++]) {
      value = value * 10 + digit - '0';
    }
    return value;
  }

  private String text() {
    int length = number();
    at += length;
    return new String(text, at - length, length);
  }
}
