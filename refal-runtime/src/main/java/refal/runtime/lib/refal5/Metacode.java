package refal.runtime.lib.refal5;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.NestedBuilder;
import refal.runtime.RefalError;
import refal.runtime.RefalFunction;
import refal.runtime.Term;
import refal.runtime.TermWalk;
import refal.runtime.Word;
import refal.runtime.debug.StepCounter;
import refal.runtime.lib.common.Errors;
import refal.runtime.lib.common.Values;
import refal.runtime.link.Calls;
import refal.runtime.link.FunctionTable;

/** Metacode, in which the first character in brackets says what they stand for. */
public final class Metacode {
  private static final char BRACKETS = '*';
  private static final char CALL = '!';
  private static final char QUOTE = 'm';
  private static final String VARIABLES = "ste";

  private Metacode() {}

  @RefalFunction(value = "Dn e = e", pure = true)
  public static Expr down(Expr value) {
    TermWalk walk = new TermWalk(value);
    NestedBuilder metacode = new NestedBuilder();
    while (true) {
      Term term = walk.next();
      if (term instanceof Expr brackets) {
        metacode.open();
        metacode.level().add(Char.of(BRACKETS));
        walk.enter(brackets);
      } else if (term instanceof Unknown unknown) {
        metacode.open();
        walk.enter(unknown.content);
      } else if (term != null) {
        metacode.level().add(term);
      } else {
        Term left = walk.leave();
        if (left == null) {
          return metacode.level().build();
        }
        Expr content = metacode.close();
        metacode.level().add(lowered(left, content));
      }
    }
  }

  private static Term lowered(Term term, Expr content) {
    return term instanceof Unknown unknown && unknown.level > 1
        ? new Unknown(content, unknown.level - 1)
        : content;
  }

  /** Decodes an expression and makes its calls, which find their functions in a table. */
  static Expr up(FunctionTable table, Expr metacode) {
    Iterator<Term> functions = null;
    TermWalk walk = new TermWalk(metacode);
    NestedBuilder value = new NestedBuilder();
    while (true) {
      Term term = walk.next();
      if (term instanceof Expr quoted && mark(quoted) == QUOTE) {
        value.level().addAll(quoted.slice(1, quoted.length()));
      } else if (term instanceof Expr || term instanceof Unknown) {
        value.open();
        enter(walk, term);
      } else if (term != null) {
        value.level().add(term);
      } else {
        Term left = walk.leave();
        if (left == null) {
          return value.level().build();
        }
        Expr content = value.close();
        if (mark(left) == CALL) {
          functions = functions != null ? functions : functionsCalled(table, metacode).iterator();
          value.level().addAll(call(functions.next(), content));
        } else {
          value.level().add(raised(left, content));
        }
      }
    }
  }

  private static Term raised(Term term, Expr content) {
    if (term instanceof Unknown unknown) {
      return new Unknown(content, unknown.level + 1);
    }
    return mark(term) == BRACKETS ? content : new Unknown(content, 1);
  }

  /** Checks all the metacode before any call is made, and gives the functions in that order. */
  private static List<Term> functionsCalled(FunctionTable table, Expr metacode) {
    List<Term> functions = new ArrayList<>();
    TermWalk walk = new TermWalk(metacode);
    while (true) {
      Term term = walk.next();
      if ((term instanceof Expr && mark(term) != QUOTE) || term instanceof Unknown) {
        enter(walk, term);
      } else if (term == null) {
        Term left = walk.leave();
        if (left == null) {
          return functions;
        } else if (mark(left) == CALL) {
          functions.add(Support.find("Up", table, ((Expr) left).left(1)));
        }
      }
    }
  }

  /** Goes inside a term, past the mark of brackets or of a call and the name of its function. */
  private static void enter(TermWalk walk, Term term) {
    Expr brackets = term instanceof Unknown unknown ? unknown.content : (Expr) term;
    int mark = mark(brackets);
    if (VARIABLES.indexOf(mark) >= 0) {
      walk.enter(brackets);
      return;
    }
    boolean call = mark == CALL && brackets.length() > 1 && !(brackets.left(1) instanceof Expr);
    if (!call && mark != BRACKETS) {
      throw Errors.of(
          "Up", "This is not the metacode of brackets, a call or a variable", Expr.of(brackets));
    }
    walk.enter(brackets);
    walk.next();
    if (call) {
      walk.next();
    }
  }

  private static int mark(Term term) {
    return term instanceof Expr brackets ? Values.codeAt(brackets, 0) : -1;
  }

  private static Expr call(Term function, Expr argument) {
    StepCounter.takeStep();
    Expr result = Calls.apply(function, argument);
    if (result == null) {
      throw new RefalError(Expr.of(Word.of("Up"), Word.of(RefalError.UNEXPECTED_FAIL)));
    }
    return result;
  }
}
