package refal.runtime.exec;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import refal.runtime.Spelling;

/** The Refal calls that were under way when something was thrown, innermost first. */
public final class CallStack {
  /** In the name of a method that holds several functions, each is {@code @LINE#NAME}. */
  public static final String STARTS_AT = "@";

  /** How many frames the JVM records by default. */
  private static final int RECORDED = 1024;

  private static final int SHOWN_LINES = 20;
  private static final int LONGEST_CYCLE = 8;

  private final List<String> frames = new ArrayList<>();
  private final boolean cutShort;
  private String function = "";
  private String file = "";

  public CallStack(Throwable thrown) {
    StackTraceElement[] trace = thrown.getStackTrace();
    cutShort = trace.length >= RECORDED;
    for (StackTraceElement frame : trace) {
      String source = frame.getFileName();
      if (source != null && !source.endsWith(".java") && frame.getLineNumber() > 0) {
        String name = functionName(partAt(frame.getMethodName(), frame.getLineNumber()));
        if (frames.isEmpty()) {
          function = name;
          file = source;
        }
        frames.add(name + " (" + source + ":" + frame.getLineNumber() + ")");
      }
    }
  }

  /** The innermost function, or nothing if none is known. */
  String function() {
    return function;
  }

  /** The syntax of the innermost function's source. */
  Spelling.Syntax syntax() {
    return Spelling.Syntax.ofFile(file.toLowerCase(Locale.ROOT));
  }

  /** A line for each call, with repeats folded and the middle of a long stack left out. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (int at = 0; at < frames.size(); ) {
      int period = cycleAt(at);
      int rounds = rounds(at, period);
      for (int i = 0; i < period; i++) {
        lines.add("at " + frames.get(at + i));
      }
      at += period * rounds;
      if (rounds > 1) {
        boolean unknown = cutShort && at + period > frames.size();
        String what = period == 1 ? "this call" : "these " + period + " calls";
        lines.add("... " + what + (unknown ? " many" : " " + (rounds - 1)) + " more times");
        if (unknown) {
          return shortened(lines);
        }
      }
    }
    if (cutShort) {
      lines.add("... and more");
    }
    return shortened(lines);
  }

  private static List<String> shortened(List<String> lines) {
    if (lines.size() <= SHOWN_LINES) {
      return lines;
    }
    List<String> shown = new ArrayList<>(lines.subList(0, SHOWN_LINES - 6));
    shown.add("...");
    shown.addAll(lines.subList(lines.size() - 5, lines.size()));
    return shown;
  }

  /** The length of the shortest run of frames from here that is worth folding, or else 1. */
  private int cycleAt(int at) {
    for (int period = 1; period <= LONGEST_CYCLE; period++) {
      if (rounds(at, period) > 1) {
        return period;
      }
    }
    return 1;
  }

  private int rounds(int at, int period) {
    int end = at + period;
    while (end < frames.size() && frames.get(end).equals(frames.get(end - period))) {
      end++;
    }
    int rounds = (end - at) / period;
    return rounds < 3 ? 1 : rounds;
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
