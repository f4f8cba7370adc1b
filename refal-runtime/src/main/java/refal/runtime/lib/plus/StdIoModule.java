package refal.runtime.lib.plus;

import org.jspecify.annotations.Nullable;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Intrinsic;
import refal.runtime.RefalFunction;
import refal.runtime.Spelling;
import refal.runtime.Term;
import refal.runtime.Word;
import refal.runtime.io.TextWriter;
import refal.runtime.text.TermReader;

/** {@code StdIO}. A function without {@code Ch} works on {@code &StdIn} or {@code &StdOut}. */
public final class StdIoModule {
  /** Starts the name of each library module. No file's name has a slash, so none can clash. */
  public static final String LIBRARY_PREFIX = "plus/";

  private StdIoModule() {}

  @RefalFunction("Channel = s")
  public static Term channel() {
    return new Channel();
  }

  @RefalFunction(value = "OpenFile s e s =", mayFail = true)
  public static boolean openFile(Term channel, Expr name, Term mode) {
    Channel target = Channel.of(channel, "OpenFile");
    String letter = mode instanceof Word || mode instanceof Char ? mode.toString() : "";
    if (letter.length() != 1 || !"rwaRWA".contains(letter)) {
      throw Errors.invalidArgument("OpenFile", mode);
    }
    return target.open(Text.of(name, "OpenFile"), Character.toLowerCase(letter.charAt(0)));
  }

  @RefalFunction("CloseChannel s =")
  public static void closeChannel(Term channel) {
    Channel.of(channel, "CloseChannel").close();
  }

  @RefalFunction(value = "IsEof s =", mayFail = true)
  public static boolean isAtEnd(Term channel) {
    return input(channel, "IsEof").atEnd();
  }

  @RefalFunction(value = "Read = t", mayFail = true)
  public static @Nullable Term read() {
    return standardInput("Read").term("Read");
  }

  @RefalFunction(value = "ReadCh s = t", mayFail = true)
  public static @Nullable Term readFrom(Term channel) {
    return input(channel, "ReadCh").term("ReadCh");
  }

  @RefalFunction(value = "ReadChar = s", mayFail = true)
  public static @Nullable Term readChar() {
    return standardInput("ReadChar").character();
  }

  @RefalFunction(value = "ReadCharCh s = s", mayFail = true)
  public static @Nullable Term readCharFrom(Term channel) {
    return input(channel, "ReadCharCh").character();
  }

  @RefalFunction(value = "ReadLine = e", mayFail = true)
  public static @Nullable Expr readLine() {
    return standardInput("ReadLine").line();
  }

  @RefalFunction(value = "ReadLineCh s = e", mayFail = true)
  public static @Nullable Expr readLineFrom(Term channel) {
    return input(channel, "ReadLineCh").line();
  }

  @RefalFunction("Write e =")
  public static void write(Expr value) {
    spell(standardOutput("Write"), value);
  }

  @RefalFunction("WriteCh s e =")
  public static void writeTo(Term channel, Expr value) {
    spell(output(channel, "WriteCh"), value);
  }

  @RefalFunction("WriteLn e =")
  public static void writeLn(Expr value) {
    spell(standardOutput("WriteLn"), value).write('\n');
  }

  @RefalFunction("WriteLine e =")
  public static void writeLine(Expr value) {
    spell(standardOutput("WriteLine"), value).write('\n');
  }

  @RefalFunction("WriteLnCh s e =")
  public static void writeLnTo(Term channel, Expr value) {
    spell(output(channel, "WriteLnCh"), value).write('\n');
  }

  @Intrinsic(Intrinsic.Kind.PRINT)
  @RefalFunction("Print e =")
  public static void print(Expr value) {
    Printer.write(print(), value);
  }

  public static TextWriter print() {
    return standardOutput("Print");
  }

  @Intrinsic(Intrinsic.Kind.PRINT)
  @RefalFunction("PrintCh s e =")
  public static void printTo(Term channel, Expr value) {
    Printer.write(printTo(channel), value);
  }

  public static TextWriter printTo(Term channel) {
    return output(channel, "PrintCh");
  }

  @Intrinsic(Intrinsic.Kind.PRINT_LINE)
  @RefalFunction("PrintLn e =")
  public static void printLn(Expr value) {
    Printer.write(printLn(), value).write('\n');
  }

  public static TextWriter printLn() {
    return standardOutput("PrintLn");
  }

  @Intrinsic(Intrinsic.Kind.PRINT_LINE)
  @RefalFunction("PrintLnCh s e =")
  public static void printLnTo(Term channel, Expr value) {
    Printer.write(printLnTo(channel), value).write('\n');
  }

  public static TextWriter printLnTo(Term channel) {
    return output(channel, "PrintLnCh");
  }

  private static TextWriter spell(TextWriter out, Expr value) {
    out.write(Spelling.of(value));
    return out;
  }

  private static TermReader input(Term channel, String function) {
    return Channel.of(channel, function).input(function);
  }

  private static TextWriter output(Term channel, String function) {
    return Channel.of(channel, function).output(function);
  }

  private static TermReader standardInput(String function) {
    return Channel.Standard.IN.get().input(function);
  }

  private static TextWriter standardOutput(String function) {
    return Channel.Standard.OUT.get().output(function);
  }
}
