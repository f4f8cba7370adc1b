package refal.runtime.lib.simple;

import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Intrinsic;
import refal.runtime.RefalFunction;
import refal.runtime.Term;
import refal.runtime.Word;
import refal.runtime.exec.Instance;
import refal.runtime.io.TextReader;
import refal.runtime.io.TextWriter;
import refal.runtime.lib.common.Errors;
import refal.runtime.lib.common.Lines;
import refal.runtime.lib.common.OpenFile;
import refal.runtime.lib.common.Values;
import refal.runtime.lib.refal5.ChannelFunctions;
import refal.runtime.lib.refal5.ShellCommands;

/** Files as symbols, and the shell. */
public final class FileHandles {
  private FileHandles() {}

  @RefalFunction("FOpen t e = s")
  public static Term open(Term mode, Expr name) {
    if (name.isEmpty()) {
      throw Errors.noMatch("FOpen", name.prepend(mode));
    }
    return OpenFile.open("FOpen", OpenFile.mode("FOpen", mode), Values.text("FOpen", name));
  }

  @RefalFunction("FClose s =")
  public static void close(Term handle) {
    file("FClose", handle).close();
    // That also frees a channel's number.
    ChannelFunctions.close(handle);
  }

  @Intrinsic(Intrinsic.Kind.WRITE_LINE)
  @RefalFunction("FWriteLine s e = s")
  public static Term writeLine(Term handle, Expr value) {
    Lines.writeLine(writeLine(handle), value);
    return handle;
  }

  public static TextWriter writeLine(Term handle) {
    return switch (handle instanceof Word stream ? stream.text() : "") {
      case "stdout", "stout" -> Instance.current().stdout();
      case "stderr" -> Instance.current().stderr();
      default -> file("FWriteLine", handle).writer("FWriteLine");
    };
  }

  @RefalFunction("FReadLine s = s e")
  public static Term[] readLine(Term handle) {
    return new Term[] {handle, Lines.read(reader(handle))};
  }

  /** Unlike Refal-5's, it drops the exit status. */
  @RefalFunction("System e =")
  public static void system(Expr command) {
    ShellCommands.system(command);
  }

  private static TextReader reader(Term handle) {
    return handle.equals(Word.of("stdin"))
        ? Instance.current().stdin()
        : file("FReadLine", handle).reader("FReadLine");
  }

  private static OpenFile file(String function, Term handle) {
    if (handle instanceof OpenFile file) {
      return file;
    } else if (handle instanceof Int) {
      return ChannelFunctions.file(function, handle);
    }
    throw Errors.noMatch(function, Expr.of(handle));
  }
}
