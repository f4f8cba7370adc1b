package refal.runtime.lib.common;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import refal.runtime.Expr;
import refal.runtime.Reference;
import refal.runtime.Term;
import refal.runtime.exec.Instance;
import refal.runtime.io.TextReader;
import refal.runtime.io.TextWriter;

/** A file that a channel holds. In Simple Refal it is itself the symbol for the file. */
public final class OpenFile extends Reference {
  private final String file;
  private @Nullable TextReader reader;
  private @Nullable TextWriter writer;

  /** In a file open both ways, whether the writer holds the current position. */
  private boolean writing;

  private OpenFile(String file) {
    this.file = file;
  }

  /** The text of a mode, which is a character, a word, or characters in brackets. */
  public static String mode(String function, Term mode) {
    return mode instanceof Expr chars ? Values.text(function, chars) : mode.toString();
  }

  /** Opens a file in a mode of C's {@code fopen}, such as {@code r}, {@code wb} or {@code a+}. */
  public static OpenFile open(String function, String mode, String file) {
    char kind = mode.isEmpty() ? ' ' : Character.toLowerCase(mode.charAt(0));
    if (kind != 'r' && kind != 'w' && kind != 'a') {
      throw Errors.of(function, "Unknown file mode", Expr.chars(mode));
    }
    boolean both = mode.indexOf('+') > 0;
    Instance instance = Instance.current();
    OpenFile opened = new OpenFile(file);
    try {
      if (kind != 'r') {
        opened.writer = instance.openWriter(file, kind == 'a');
      }
      if (kind == 'r' || both) {
        opened.reader = instance.openReader(file);
      }
      if (kind == 'r' && both) {
        opened.writer = instance.openOverwriter(file);
      }
    } catch (IOException e) {
      opened.close();
      throw Errors.cannotOpen(function, file, e);
    }
    opened.writing = opened.reader == null;
    return opened;
  }

  public TextReader reader(String function) {
    TextReader in = reader;
    if (in == null) {
      throw Errors.of(function, "The file is not open for reading", Expr.chars(file));
    }
    if (writing && writer != null) {
      in.seek(writer.position());
      writing = false;
    }
    return in;
  }

  public TextWriter writer(String function) {
    TextWriter out = writer;
    if (out == null) {
      throw Errors.of(function, "The file is not open for writing", Expr.chars(file));
    }
    if (!writing && reader != null) {
      out.seek(reader.position());
      writing = true;
    }
    return out;
  }

  public long position(String function) {
    return writing ? writer(function).position() : reader(function).position();
  }

  public long size(String function) {
    return writing ? writer(function).size() : reader(function).size();
  }

  public void seek(String function, long position) {
    if (writing) {
      writer(function).seek(position);
    } else {
      reader(function).seek(position);
    }
  }

  public void close() {
    TextReader in = reader;
    TextWriter out = writer;
    reader = null;
    writer = null;
    if (in != null) {
      Instance.current().close(in);
    }
    if (out != null) {
      Instance.current().close(out);
    }
  }

  @Override
  public String name() {
    return "*" + file;
  }
}
