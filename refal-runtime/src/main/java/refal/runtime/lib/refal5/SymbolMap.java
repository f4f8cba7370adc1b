package refal.runtime.lib.refal5;

import java.util.function.UnaryOperator;
import refal.runtime.Char;
import refal.runtime.DeepThread;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.NestedBuilder;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.TermMap;
import refal.runtime.TermWalk;

/** A change to each symbol of an expression, inside round brackets too. */
@SuppressWarnings("ReferenceEquality")
enum SymbolMap {
  ORD,
  CHR,
  CHR_OF_BYTE,
  UPPER,
  LOWER;

  /** A name or a line is changed straight into its array. */
  private static final int SHORT = 256;

  /** How many levels of brackets may use the JVM's stack. */
  private static final int SHALLOW = 16;

  private record AtDepth(SymbolMap map, int depth) implements UnaryOperator<Term> {
    @Override
    public Term apply(Term term) {
      return map.change(term, depth);
    }
  }

  static Term ord(Term symbol) {
    return symbol instanceof Char c ? Int.of(c.code()) : symbol;
  }

  /** A number that is no character's code is taken modulo 256, as on systems with bytes. */
  static Term chr(Term symbol) {
    if (!(symbol instanceof Int number)) {
      return symbol;
    }
    long code = number.value();
    return Char.of((int) (code >>> 8 == 0 || isCharacter(code) ? code : code & 0xFF));
  }

  static Term chrOfByte(Term symbol) {
    return symbol instanceof Int number ? Char.of((int) (number.value() & 0xFF)) : symbol;
  }

  static Term upper(Term symbol) {
    return symbol instanceof Char c && c.code() >= 'a' && c.code() <= 'z'
        ? Char.of(c.code() - 'a' + 'A')
        : symbol;
  }

  static Term lower(Term symbol) {
    return symbol instanceof Char c && c.code() >= 'A' && c.code() <= 'Z'
        ? Char.of(c.code() - 'A' + 'a')
        : symbol;
  }

  private static boolean isCharacter(long code) {
    return code >= 0
        && code <= Character.MAX_CODE_POINT
        && (code < Character.MIN_SURROGATE
            || code > Character.MAX_SURROGATE
            || Char.isEscapedByte((int) code));
  }

  Expr apply(Expr value) {
    return apply(value, SHALLOW);
  }

  /** Gives back the very expression if nothing in it changes, so such brackets stay shared. */
  private Expr apply(Expr value, int depth) {
    for (int i = 0; i < value.length(); i++) {
      Term term = value.left(i);
      Term changed = change(term, depth);
      if (changed != term) {
        return applyFrom(value, i, changed, depth);
      }
    }
    return value;
  }

  private Expr applyFrom(Expr value, int start, Term first, int depth) {
    if (value.length() > SHORT) {
      Expr rest = TermMap.apply(value.trim(start + 1, 0), new AtDepth(this, depth));
      return value.slice(0, start).append(first).concat(rest);
    }
    Term[] changed = new Term[value.length()];
    for (int i = 0; i < changed.length; i++) {
      changed[i] = i < start ? value.left(i) : i == start ? first : change(value.left(i), depth);
    }
    return Expr.takeOver(changed);
  }

  private Term change(Term term, int depth) {
    if (!(term instanceof Expr brackets)) {
      return change(term);
    }
    DeepThread.poll();
    return depth == 0 ? applyAtAnyDepth(brackets) : apply(brackets, depth - 1);
  }

  /** For a value of the format {@code n}. */
  Term applyToSpread(Term value) {
    return Spread.pack(apply(Spread.unpack(value)));
  }

  private Expr applyAtAnyDepth(Expr value) {
    TermWalk walk = new TermWalk(value);
    NestedBuilder changed = new NestedBuilder();
    while (true) {
      Term term = walk.next();
      if (term instanceof Expr brackets) {
        changed.open();
        walk.enter(brackets);
      } else if (term != null) {
        changed.level().add(change(term));
      } else if (walk.leave() != null) {
        Expr content = changed.close();
        changed.level().add(content);
      } else {
        return changed.level().build();
      }
    }
  }

  private Term change(Term symbol) {
    return switch (this) {
      case ORD -> ord(symbol);
      case CHR -> chr(symbol);
      case CHR_OF_BYTE -> chrOfByte(symbol);
      case UPPER -> upper(symbol);
      case LOWER -> lower(symbol);
    };
  }
}
