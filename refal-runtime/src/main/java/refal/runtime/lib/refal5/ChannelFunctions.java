package refal.runtime.lib.refal5;

import java.io.IOException;
import refal.runtime.Expr;
import refal.runtime.Intrinsic;
import refal.runtime.RefalFunction;
import refal.runtime.Term;
import refal.runtime.exec.Instance;
import refal.runtime.io.Folder;
import refal.runtime.io.TextWriter;
import refal.runtime.lib.common.Lines;
import refal.runtime.lib.common.OpenFile;
import refal.runtime.lib.common.Values;

/** Files, by channel number and by name. */
public final class ChannelFunctions {
  private ChannelFunctions() {}

  @RefalFunction("Open t s e =")
  public static void open(Term mode, Term channel, Expr name) {
    int number = Channels.number("Open", channel);
    Channels.CURRENT.get().open("Open", mode, number, Values.text("Open", name));
  }

  @RefalFunction("Close s =")
  public static void close(Term channel) {
    if (channel instanceof OpenFile file) {
      file.close();
    } else if (!Channels.isStandard(channel)) {
      Channels.CURRENT.get().close(Channels.number("Close", channel));
    }
  }

  /** The file of a channel that is open. */
  public static OpenFile file(String function, Term channel) {
    return Channels.CURRENT.get().file(function, channel);
  }

  @RefalFunction("Get s = e")
  public static Expr get(Term channel) {
    return Lines.read(Channels.CURRENT.get().reader("Get", channel));
  }

  @Intrinsic(Intrinsic.Kind.WRITE_LINE)
  @RefalFunction("Put s e = e")
  public static Expr put(Term channel, Expr value) {
    Lines.writeLine(put(channel), value);
    return value;
  }

  public static TextWriter put(Term channel) {
    return Channels.CURRENT.get().writer("Put", channel);
  }

  @Intrinsic(Intrinsic.Kind.WRITE_LINE)
  @RefalFunction("Putout s e =")
  public static void putout(Term channel, Expr value) {
    Lines.writeLine(putout(channel), value);
  }

  public static TextWriter putout(Term channel) {
    return Channels.CURRENT.get().writer("Putout", channel);
  }

  @Intrinsic(Intrinsic.Kind.WRITE)
  @RefalFunction("Write s e =")
  public static void write(Term channel, Expr value) {
    Lines.write(write(channel), value);
  }

  public static TextWriter write(Term channel) {
    return Channels.CURRENT.get().writer("Write", channel);
  }

  @RefalFunction("RemoveFile e = s (e)")
  public static Term[] removeFile(Expr name) {
    try {
      Instance.current().folder().delete(Values.text("RemoveFile", name));
      return new Term[] {Values.truth(true), Expr.EMPTY};
    } catch (IOException e) {
      return new Term[] {Values.truth(false), Expr.chars(Folder.reason(e))};
    }
  }
}
