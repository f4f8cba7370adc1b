package refal.runtime.lib.refal5;

import java.util.ArrayDeque;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Int;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.TermWalk;

/** A change to each symbol of an expression, inside round brackets too. */
enum SymbolMap {
  ORD,
  CHR,
  CHR_OF_BYTE,
  UPPER,
  LOWER;

  /** Most arguments are a name, which is changed straight into its array. */
  private static final int SHORT = 128;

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
    if (value.length() > SHORT) {
      return applyAtAnyDepth(value);
    }
    Term[] changed = new Term[value.length()];
    for (int i = 0; i < changed.length; i++) {
      Term term = value.left(i);
      if (term instanceof Expr) {
        return applyAtAnyDepth(value);
      }
      changed[i] = change(term);
    }
    return Expr.wrap(changed);
  }

  /** For a value of the format {@code n}. */
  Term applyToSpread(Term value) {
    return Spread.pack(apply(Spread.unpack(value)));
  }

  private Expr applyAtAnyDepth(Expr value) {
    TermWalk walk = new TermWalk(value);
    ArrayDeque<ExprBuilder> outer = null;
    ExprBuilder level = new ExprBuilder();
    while (true) {
      Term term = walk.next();
      if (term instanceof Expr brackets) {
        outer = outer == null ? new ArrayDeque<>() : outer;
        outer.push(level);
        level = new ExprBuilder();
        walk.enter(brackets);
      } else if (term != null) {
        level.add(change(term));
      } else if (outer != null && walk.leave() != null) {
        level = outer.pop().add(level.build());
      } else {
        return level.build();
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
