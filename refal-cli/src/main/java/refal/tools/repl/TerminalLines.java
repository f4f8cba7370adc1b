package refal.tools.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import refal.runtime.exec.Halt;

/** Lines that are edited on a terminal, with history and completion. */
public final class TerminalLines implements Lines {
  private final Terminal terminal;
  private final LineReader prompt;
  private final LineReader plain;

  private TerminalLines(Terminal terminal, Session session, File folder) {
    this.terminal = terminal;
    this.plain = reader(terminal).build();
    this.prompt =
        reader(terminal)
            .parser(new Words(session))
            .completer(new Completions(session, folder))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, "  ...> ")
            .variable(LineReader.HISTORY_FILE, historyFile(System.getenv()))
            .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
            .build();
  }

  /** The terminal of the process, if both its input and its output are one. */
  @SuppressWarnings("SystemConsoleNull") // Where that is never null, JLine finds out.
  public static @Nullable Lines open(Session session, File folder) throws IOException {
    if (System.console() == null) {
      return null;
    }
    JlineLog.LOGGER.setLevel(Level.OFF);
    try {
      Terminal terminal =
          TerminalBuilder.builder()
              .system(true)
              // Native code is needed only where there is no stty, and newer Javas warn of it.
              .provider(File.separatorChar == '/' ? "exec" : "jni")
              .systemOutput(TerminalBuilder.SystemOutput.SysOut)
              .graphemeCluster(false)
              .encoding(UTF_8)
              .dumb(false)
              .build();
      return new TerminalLines(terminal, session, folder);
    } catch (IllegalStateException noTerminal) {
      return null;
    }
  }

  private static LineReaderBuilder reader(Terminal terminal) {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true);
  }

  private static Path historyFile(Map<String, String> environment) {
    String state = environment.getOrDefault("XDG_STATE_HOME", "");
    String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
    return (state.isEmpty() ? Path.of(home, ".local", "state") : Path.of(state))
        .resolve("refal/history");
  }

  @Override
  public @Nullable String input() {
    try {
      return prompt.readLine("refal> ");
    } catch (UserInterruptException e) {
      return "";
    } catch (EndOfFileException e) {
      return null;
    }
  }

  @Override
  public byte[] data() {
    try {
      return (plain.readLine("") + "\n").getBytes(UTF_8);
    } catch (UserInterruptException e) {
      throw new Halt.Interrupted();
    } catch (EndOfFileException e) {
      return new byte[0];
    }
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public void onInterrupt(Runnable action) {
    terminal.handle(Terminal.Signal.INT, signal -> action.run());
  }

  @Override
  public void close() throws IOException {
    terminal.close();
  }

  /**
   * JLine logs a stack trace for each line that it cannot save. A logger must be held to keep its
   * level, and is held apart so that a piped session starts no logging.
   */
  private static final class JlineLog {
    static final Logger LOGGER = Logger.getLogger("org.jline");
  }

  /** Finds the word to complete, and keeps an unfinished input in the editor. */
  private static final class Words extends DefaultParser {
    private final Session session;

    Words(Session session) {
      this.session = session;
      setQuoteChars(new char[0]);
      setEscapeChars(new char[0]);
    }

    @Override
    public ParsedLine parse(String line, int cursor, ParseContext context) {
      if (context == ParseContext.ACCEPT_LINE
          && new Input(line, session.dialect()).isUnfinished()) {
        throw new EOFError(-1, -1, "unfinished");
      }
      return super.parse(line, cursor, context);
    }

    @Override
    public boolean isDelimiterChar(CharSequence line, int index) {
      char c = line.charAt(index);
      return Character.isWhitespace(c)
          || (line.charAt(0) != ':' && "<>()[]{}&=,;:".indexOf(c) >= 0);
    }
  }
}
