package refal.runtime;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInput;
import java.io.ObjectInputStream;
import java.io.ObjectOutput;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * What stands for a term in a serialised stream. Terms follow each other as in the text, each after
 * a tag byte, so any depth takes no stack. Brackets and words that came before are named by number,
 * so shared parts stay shared.
 */
@Internal
public final class SerialForm implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int OPEN = 0;
  private static final int CLOSE = 1;
  private static final int EARLIER = 2;
  private static final int BYTE_CHAR = 3;
  private static final int CHAR = 4;
  private static final int WORD = 5;
  private static final int INT = 6;
  private static final int BIG_INT = 7;
  private static final int FOREIGN = 8;

  private transient Term term;

  SerialForm(Term term) {
    this.term = term;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    write(term, out);
  }

  public static void write(Term term, ObjectOutput out) throws IOException {
    IdentityHashMap<Term, Integer> earlier = new IdentityHashMap<>();
    TermWalk walk = new TermWalk(Expr.of(term));
    while (true) {
      Term next = walk.next();
      if (next == null) {
        Term left = walk.leave();
        if (left == null) {
          return;
        }
        out.write(CLOSE);
        earlier.put(left, earlier.size());
      } else if (next instanceof Char c) {
        writeChar(c.code(), out);
      } else if (earlier.containsKey(next)) {
        out.write(EARLIER);
        out.writeInt(earlier.get(next));
      } else if (next instanceof Expr brackets) {
        out.write(OPEN);
        walk.enter(brackets);
      } else if (next instanceof Word word) {
        out.write(WORD);
        out.writeObject(word.text());
        earlier.put(word, earlier.size());
      } else {
        writeOther(next, out);
      }
    }
  }

  private static void writeChar(int code, ObjectOutput out) throws IOException {
    if (code <= 0xFF) {
      out.write(BYTE_CHAR);
      out.write(code);
    } else {
      out.write(CHAR);
      out.writeInt(code);
    }
  }

  private static void writeOther(Term term, ObjectOutput out) throws IOException {
    if (term instanceof Int number) {
      out.write(INT);
      out.writeLong(number.value());
    } else if (term instanceof BigInt number) {
      out.write(BIG_INT);
      out.writeObject(number.value());
    } else if (term instanceof Foreign foreign) {
      out.write(FOREIGN);
      out.writeObject(foreign.value());
    } else {
      String shown = Spelling.of(Expr.of(term), Spelling.Syntax.PLUS, 60);
      throw new NotSerializableException(shown + " has a meaning only inside its program");
    }
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    try {
      term = read(in);
    } catch (RuntimeException e) {
      throw new InvalidObjectException("a damaged Refal expression: " + e);
    }
  }

  public static Term read(ObjectInput in) throws IOException, ClassNotFoundException {
    List<Term> earlier = new ArrayList<>();
    NestedBuilder brackets = new NestedBuilder();
    while (true) {
      int tag = in.readUnsignedByte();
      if (tag == OPEN) {
        brackets.open();
        continue;
      }
      Term next =
          switch (tag) {
            case CLOSE -> brackets.close();
            case EARLIER -> earlier.get(in.readInt());
            case BYTE_CHAR -> Char.of(in.readUnsignedByte());
            case CHAR -> Char.of(in.readInt());
            case WORD -> Word.of((String) in.readObject());
            case INT -> Int.of(in.readLong());
            case BIG_INT -> Int.of((BigInteger) in.readObject());
            case FOREIGN -> Foreign.of(in.readObject());
            default -> throw new InvalidObjectException("unknown kind of Refal term: " + tag);
          };
      if (tag == CLOSE || tag == WORD) {
        earlier.add(next);
      }
      if (!brackets.isInBrackets()) {
        return next;
      }
      brackets.level().add(next);
    }
  }

  private Object readResolve() {
    return term;
  }
}
