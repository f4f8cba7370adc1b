package refal.runtime.exec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import refal.runtime.Expr;
import refal.runtime.Int;
import refal.runtime.Spelling;
import refal.runtime.Term;
import refal.runtime.link.CompiledProgram;
import refal.runtime.link.Constants;
import refal.runtime.link.Mismatch;

/**
 * Turns the JVM's frames of a program into the Refal calls that they stand for.
 *
 * <p>A line number in a class file is the line of the source, unless the program's table lists it:
 * one above 65,535 does not fit, and one in inlined code stands for several calls. The table has
 * {@code (Class Syntax (number line (Function File line Syntax)...)...)} for each class, with the
 * inlined calls outermost first.
 */
public final class Places {
  /** In the name of a method that holds several functions, each is {@code @LINE#NAME}. */
  public static final String STARTS_AT = "@";

  /** Stands for the frames that the JVM did not record. */
  static final StackTraceElement MORE = new StackTraceElement("refal", "more", null, -1);

  /** How many frames the JVM records by default. */
  private static final int RECORDED = 1024;

  /** The frame of a Refal call has this and its syntax as the name of its module. */
  private static final String MODULE = "refal.";

  private record Source(String syntax, Map<Integer, Expr> places) {}

  private final Map<String, Source> sources = new HashMap<>();

  public Places(CompiledProgram program) {
    this(Expr.of(Constants.decode(program.places(), new Term[0])));
  }

  Places(Expr table) {
    for (Term term : table) {
      Expr entry = (Expr) term;
      Map<Integer, Expr> places = new HashMap<>();
      for (Term place : entry.slice(2, entry.length())) {
        places.put(number(((Expr) place).at(0)), (Expr) place);
      }
      sources.put(entry.at(0).toString(), new Source(entry.at(1).toString(), places));
    }
  }

  /** The syntax of a frame that {@link #resolve} made; null for any other. */
  static Spelling.@Nullable Syntax syntaxOf(StackTraceElement frame) {
    for (Spelling.Syntax syntax : Spelling.Syntax.values()) {
      if ((MODULE + syntax).equals(frame.getModuleName())) {
        return syntax;
      }
    }
    return null;
  }

  /** Rewrites a stack trace, and puts the given frames in place of those that began the call. */
  public void resolve(Throwable thrown, StackTraceElement... callers) {
    StackTraceElement[] trace = thrown.getStackTrace();
    List<StackTraceElement> frames = new ArrayList<>();
    int outermost = -1;
    for (StackTraceElement frame : trace) {
      if (frame.getClassName().equals(Mismatch.class.getName())) {
        // It only made the error that its caller raises.
        continue;
      }
      Source source = syntaxOf(frame) == null ? sources.get(frame.getClassName()) : null;
      if (source == null) {
        frames.add(frame);
        outermost = syntaxOf(frame) == null ? outermost : frames.size();
      } else {
        addCalls(frame, source, frames);
        outermost = frames.size();
      }
    }
    if (trace.length == RECORDED && !Arrays.asList(trace).contains(MORE)) {
      frames.add(MORE);
    } else if (outermost >= 0 || callers.length > 0) {
      frames.subList(Math.max(outermost, 0), frames.size()).clear();
    }
    frames.addAll(Arrays.asList(callers));
    thrown.setStackTrace(frames.toArray(new StackTraceElement[0]));
  }

  private static void addCalls(StackTraceElement frame, Source source, List<StackTraceElement> to) {
    int line = frame.getLineNumber();
    Expr place = source.places().get(line);
    if (place != null) {
      line = number(place.at(1));
      for (int i = place.length() - 1; i >= 2; i--) {
        Expr call = (Expr) place.at(i);
        if (number(call.at(2)) > 0) {
          to.add(call(frame, call.at(0).toString(), call.at(1), number(call.at(2)), call.at(3)));
        }
      }
    }
    if (line > 0 && frame.getFileName() != null) {
      String function = functionName(partAt(frame.getMethodName(), line));
      to.add(call(frame, function, frame.getFileName(), line, source.syntax()));
    }
  }

  private static StackTraceElement call(
      StackTraceElement in, String function, Object file, int line, Object syntax) {
    return new StackTraceElement(
        null, MODULE + syntax, null, in.getClassName(), function, file.toString(), line);
  }

  private static int number(Term term) {
    return (int) ((Int) term).value();
  }

  private static String partAt(String method, int line) {
    String[] parts = method.split(STARTS_AT, -1);
    String found = parts[0];
    int latest = 0;
    for (int i = 1; i < parts.length; i++) {
      int end = parts[i].indexOf('#');
      int start = end > 0 ? Integer.parseInt(parts[i], 0, end, 10) : 0;
      if (start > latest && start <= line) {
        latest = start;
        found = parts[i].substring(end + 1);
      }
    }
    return found;
  }

  private static String functionName(String method) {
    int derived = method.indexOf('#');
    String name = derived < 0 ? method : method.substring(0, derived);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) == '%' && i + 2 < name.length()) {
        text.append((char) Integer.parseInt(name, i + 1, i + 3, 16));
        i += 2;
      } else {
        text.append(name.charAt(i));
      }
    }
    return text.toString();
  }
}
