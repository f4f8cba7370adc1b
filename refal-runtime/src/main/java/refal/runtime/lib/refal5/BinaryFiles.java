package refal.runtime.lib.refal5;

import java.io.IOException;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Int;
import refal.runtime.RefalFunction;
import refal.runtime.Spread;
import refal.runtime.Term;
import refal.runtime.exec.Instance;
import refal.runtime.io.TextReader;
import refal.runtime.io.TextWriter;
import refal.runtime.lib.common.Errors;
import refal.runtime.lib.common.OpenFile;
import refal.runtime.lib.common.Values;

/** Bytes, positions and the other file functions that Refal-5λ adds. */
public final class BinaryFiles {
  private BinaryFiles() {}

  @RefalFunction("Open-Auto t e = s")
  public static Term openAuto(Term mode, Expr name) {
    Channels channels = Channels.CURRENT.get();
    int number = channels.firstFree();
    if (name.isEmpty()) {
      throw Errors.noMatch("Open-Auto", Expr.of(mode));
    } else if (number == 0) {
      throw Errors.of("Open-Auto", "No channel is free", name.prepend(mode));
    }
    channels.open("Open-Auto", mode, number, Values.text("Open-Auto", name));
    return Int.of(number);
  }

  @RefalFunction("ReadBytes s s = e")
  public static Expr readBytes(Term channel, Term count) {
    long most = Values.natural("ReadBytes", count);
    return read(Channels.CURRENT.get().reader("ReadBytes", channel), most);
  }

  @RefalFunction("WriteBytes s e =")
  public static void writeBytes(Term channel, Expr bytes) {
    check("WriteBytes", bytes);
    write(Channels.CURRENT.get().writer("WriteBytes", channel), bytes);
  }

  @RefalFunction("FReadBytes s s = e")
  public static Expr readBytesByItsOldName(Term channel, Term count) {
    return readBytes(channel, count);
  }

  @RefalFunction("FWriteBytes s e =")
  public static void writeBytesByItsOldName(Term channel, Expr bytes) {
    writeBytes(channel, bytes);
  }

  @RefalFunction("LoadBytes e = e")
  public static Expr loadBytes(Expr name) {
    OpenFile file = OpenFile.open("LoadBytes", "r", Values.text("LoadBytes", name));
    Expr bytes = read(file.reader("LoadBytes"), Long.MAX_VALUE);
    file.close();
    return bytes;
  }

  @RefalFunction("SaveBytes (e) e =")
  public static void saveBytes(Expr name, Expr bytes) {
    save("SaveBytes", "w", name, bytes);
  }

  @RefalFunction("AppendBytes (e) e =")
  public static void appendBytes(Expr name, Expr bytes) {
    save("AppendBytes", "a", name, bytes);
  }

  @RefalFunction("FTell s = n")
  public static Term tell(Term channel) {
    return Numbers.of(false, Channels.CURRENT.get().file("FTell", channel).position("FTell"));
  }

  @RefalFunction("FSeek s s e =")
  public static void seek(Term channel, Term origin, Expr offset) {
    OpenFile file = Channels.CURRENT.get().file("FSeek", channel);
    Expr argument = offset.prepend(origin).prepend(channel);
    long base =
        switch (origin.toString()) {
          case "BEGIN" -> 0;
          case "CURRENT" -> file.position("FSeek");
          case "END" -> file.size("FSeek");
          default -> throw Errors.noMatch("FSeek", argument);
        };
    Term number = Numbers.from(Spread.pack(offset));
    if (number == null || Numbers.isLong(number) || Numbers.magnitude(number) < 0) {
      throw Errors.noMatch("FSeek", argument);
    }
    long position = base + Numbers.toBig(number).longValue();
    if (position < 0) {
      throw Errors.of("FSeek", "The position is outside the file", argument);
    }
    file.seek("FSeek", position);
  }

  @RefalFunction("RenameFile (e) (e) = s")
  public static Term renameFile(Expr from, Expr to) {
    try {
      String source = Values.text("RenameFile", from);
      Instance.current().folder().rename(source, Values.text("RenameFile", to));
      return Values.truth(true);
    } catch (IOException e) {
      return Values.truth(false);
    }
  }

  private static Expr read(TextReader in, long most) {
    ExprBuilder bytes = new ExprBuilder();
    for (long i = 0; i < most; i++) {
      int value = in.readByte();
      if (value == TextReader.END) {
        break;
      }
      bytes.add(Int.of(value));
    }
    return bytes.build();
  }

  private static void save(String function, String mode, Expr name, Expr bytes) {
    check(function, bytes);
    OpenFile file = OpenFile.open(function, mode, Values.text(function, name));
    write(file.writer(function), bytes);
    file.close();
  }

  private static void check(String function, Expr bytes) {
    for (Term term : bytes) {
      if (!(term instanceof Char || term instanceof Int)) {
        throw Errors.noMatch(function, bytes);
      }
    }
  }

  /** A number is one byte, modulo 256; a character is written as in any other output. */
  private static void write(TextWriter out, Expr bytes) {
    for (Term term : bytes) {
      if (term instanceof Char c) {
        out.write(c.code());
      } else {
        out.writeByte((byte) ((Int) term).value());
      }
    }
  }
}
