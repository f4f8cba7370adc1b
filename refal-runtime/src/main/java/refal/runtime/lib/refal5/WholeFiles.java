package refal.runtime.lib.refal5;

import refal.runtime.Expr;
import refal.runtime.ExprBuilder;
import refal.runtime.Int;
import refal.runtime.RefalFunction;
import refal.runtime.Term;
import refal.runtime.io.TextReader;
import refal.runtime.io.TextWriter;
import refal.runtime.lib.common.Errors;
import refal.runtime.lib.common.Lines;
import refal.runtime.lib.common.OpenFile;
import refal.runtime.lib.common.Values;

/** Files and the command line as sequences of bracketed lines. */
public final class WholeFiles {
  private WholeFiles() {}

  @RefalFunction("LoadFile e = e")
  public static Expr loadFile(Expr name) {
    OpenFile file = OpenFile.open("LoadFile", "r", Values.text("LoadFile", name));
    TextReader in = file.reader("LoadFile");
    ExprBuilder lines = new ExprBuilder();
    while (in.peek() != TextReader.END) {
      Expr line = in.readShortLine();
      if (line == null) {
        ExprBuilder characters = new ExprBuilder();
        in.readLine(characters);
        line = characters.build();
      }
      lines.add(line);
    }
    file.close();
    return lines.build();
  }

  @RefalFunction("SaveFile (e) e =")
  public static void saveFile(Expr name, Expr lines) {
    save("SaveFile", "w", name, lines);
  }

  @RefalFunction("AppendFile (e) e =")
  public static void appendFile(Expr name, Expr lines) {
    save("AppendFile", "a", name, lines);
  }

  /** The program's name and its arguments, up to the first empty one. */
  @RefalFunction("ArgList = e")
  public static Expr argList() {
    ExprBuilder list = new ExprBuilder();
    for (int index = 0; ; index++) {
      Expr argument = Surroundings.arg(Int.of(index));
      if (argument.isEmpty()) {
        return list.build();
      }
      list.add(argument);
    }
  }

  private static void save(String function, String mode, Expr name, Expr lines) {
    for (Term line : lines) {
      if (!(line instanceof Expr)) {
        throw Errors.noMatch(function, lines.prepend(name));
      }
    }
    OpenFile file = OpenFile.open(function, mode, Values.text(function, name));
    TextWriter out = file.writer(function);
    for (Term line : lines) {
      Lines.writeLine(out, (Expr) line);
    }
    file.close();
  }
}
