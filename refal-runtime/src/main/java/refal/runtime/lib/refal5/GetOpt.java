package refal.runtime.lib.refal5;

import java.util.HashMap;
import java.util.Map;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Int;
import refal.runtime.RefalFunction;
import refal.runtime.Term;
import refal.runtime.Word;
import refal.runtime.lib.common.Errors;
import refal.runtime.lib.common.Values;

/** Refal-5λ's module GetOpt, which splits a command line into options and files. */
public final class GetOpt {
  private static final Word REQUIRED = Word.of("Required");
  private static final Word OPTIONAL = Word.of("Optional");
  private static final Word NONE = Word.of("None");
  private static final Expr END_OF_OPTIONS = Expr.chars("--");

  private record Option(Term tag, Term parameter) {}

  /** By a character for a short option, and by characters in brackets for a long one. */
  private final Map<Term, Option> options = new HashMap<>();

  private final Expr arguments;
  private final ExprBuilder errors = new ExprBuilder();
  private final ExprBuilder found = new ExprBuilder();
  private int taken;

  /** Whether {@code --} has been taken, after which nothing is an option. */
  private boolean onlyWords;

  /** The number of the argument being read. That of its parameter is never reported. */
  private int number;

  private GetOpt(Expr arguments) {
    this.arguments = arguments;
  }

  @RefalFunction(value = "GetOpt (e.Options) e.Arguments = (e.Errors) e.Found", pure = true)
  public static Term[] getOpt(Expr descriptions, Expr arguments) {
    GetOpt reader = new GetOpt(arguments);
    for (int i = 0; i < descriptions.length(); i++) {
      reader.describe(descriptions.left(i));
    }
    reader.readAll();
    return new Term[] {reader.errors.build(), reader.found.build()};
  }

  private void describe(Term description) {
    Expr terms = content(description);
    Term parameter = terms.length() < 2 ? terms : terms.left(1);
    if (!parameter.isSymbol()) {
      // The original finds no option in such a description, and real programs have them.
      return;
    } else if (!parameter.equals(REQUIRED)
        && !parameter.equals(OPTIONAL)
        && !parameter.equals(NONE)) {
      throw Errors.noMatch("GetOpt", Expr.of(description));
    }
    for (int i = 2; i < terms.length(); i++) {
      options.putIfAbsent(terms.left(i), new Option(terms.left(0), parameter));
    }
  }

  private void readAll() {
    while (hasNext()) {
      boolean option = atOption();
      Expr argument = next();
      number = taken;
      if (!option) {
        add(Word.of("FILE"), argument);
      } else if (Values.codeAt(argument, 1) == '-') {
        readLong(argument);
      } else {
        readShort(argument);
      }
    }
  }

  /** Whether there is another argument. It takes the first {@code --}. */
  private boolean hasNext() {
    if (!onlyWords && taken < arguments.length() && arguments.left(taken).equals(END_OF_OPTIONS)) {
      onlyWords = true;
      taken++;
    }
    return taken < arguments.length();
  }

  private boolean atOption() {
    Expr argument = content(arguments.left(taken));
    return !onlyWords && argument.length() > 1 && Values.codeAt(argument, 0) == '-';
  }

  private Expr next() {
    return content(arguments.left(taken++));
  }

  private void readShort(Expr argument) {
    for (int at = 1; at < argument.length(); at++) {
      Term letter = argument.left(at);
      Option option = options.get(letter);
      if (option == null) {
        refuse("UnknownShortOption", Expr.of(letter));
      } else if (option.parameter().equals(NONE)) {
        add(option.tag(), Expr.EMPTY);
      } else if (at + 1 < argument.length()) {
        add(option.tag(), argument.slice(at + 1, argument.length()));
        return;
      } else {
        readParameter(option, Expr.of(argument.left(0), letter));
      }
    }
  }

  private void readLong(Expr argument) {
    int end = 2;
    while (end < argument.length() && Values.codeAt(argument, end) != '=') {
      end++;
    }
    Expr spelling = argument.slice(0, end);
    Option option = options.get(argument.slice(2, end));
    if (option == null) {
      refuse("UnknownLongOption", argument.slice(2, end));
    } else if (end < argument.length()) {
      Expr parameter = argument.slice(end + 1, argument.length());
      if (option.parameter().equals(NONE)) {
        refuse("UnexpectedLongOptionParam", parameter.prepend(spelling));
      } else {
        add(option.tag(), parameter);
      }
    } else if (option.parameter().equals(NONE)) {
      add(option.tag(), Expr.EMPTY);
    } else {
      readParameter(option, spelling);
    }
  }

  /** Takes the next argument as the parameter of an option, if it can be one. */
  private void readParameter(Option option, Expr spelling) {
    if (hasNext() && !atOption()) {
      add(option.tag(), next());
    } else if (option.parameter().equals(REQUIRED)) {
      refuse("NoRequiredParam", spelling);
    } else {
      add(option.tag(), Expr.of(Word.of("NoParam")));
    }
  }

  private void add(Term tag, Expr parameter) {
    found.add(parameter.prepend(Int.of(number)).prepend(tag));
  }

  private void refuse(String reason, Expr detail) {
    errors.add(detail.prepend(Word.of(reason)).prepend(Int.of(number)));
  }

  private static Expr content(Term term) {
    if (term instanceof Expr brackets) {
      return brackets;
    }
    throw Errors.noMatch("GetOpt", Expr.of(term));
  }
}
