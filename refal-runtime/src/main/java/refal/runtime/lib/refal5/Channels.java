package refal.runtime.lib.refal5;

import org.jspecify.annotations.Nullable;
import refal.runtime.Char;
import refal.runtime.Expr;
import refal.runtime.Kinds;
import refal.runtime.Term;
import refal.runtime.Word;
import refal.runtime.exec.Instance;
import refal.runtime.exec.StateKey;
import refal.runtime.io.TextReader;
import refal.runtime.io.TextWriter;
import refal.runtime.lib.common.Errors;
import refal.runtime.lib.common.OpenFile;
import refal.runtime.lib.common.Values;

/**
 * The numbered channels of a run. Until it is opened, channel 0 reads the standard input and writes
 * the standard error, and any other opens its default file on first use. Simple Refal's symbol for
 * a file serves as a channel too, since early Refal-5λ had one kind for both.
 */
final class Channels {
  private static final int COUNT = 40;

  static final StateKey<Channels> CURRENT =
      new StateKey<>() {
        @Override
        protected Channels create(Instance instance) {
          return new Channels(instance);
        }
      };

  private final Instance instance;
  private final @Nullable OpenFile[] files = new OpenFile[COUNT];

  private Channels(Instance instance) {
    this.instance = instance;
  }

  static int number(String function, Term channel) {
    return (int) (Values.natural(function, channel) % COUNT);
  }

  /** An empty name is the default one. */
  OpenFile open(String function, Term mode, int number, String name) {
    String modeText = OpenFile.mode(function, mode);
    close(number);
    OpenFile file =
        OpenFile.open(function, modeText, name.isEmpty() ? "REFAL" + number + ".DAT" : name);
    files[number] = file;
    return file;
  }

  void close(int number) {
    OpenFile file = files[number];
    files[number] = null;
    if (file != null) {
      file.close();
    }
  }

  /** The lowest channel that holds no file, or 0 if all do. */
  int firstFree() {
    for (int number = 1; number < COUNT; number++) {
      if (files[number] == null) {
        return number;
      }
    }
    return 0;
  }

  OpenFile file(String function, Term channel) {
    OpenFile file = channel instanceof OpenFile own ? own : files[number(function, channel)];
    if (file == null) {
      throw Errors.of(function, "The channel is not open", Expr.of(channel));
    }
    return file;
  }

  TextReader reader(String function, Term channel) {
    OpenFile file = isNamed(channel, "stdin") ? null : fileOrDefault(function, channel, 'r');
    return file == null ? instance.stdin() : file.reader(function);
  }

  TextWriter writer(String function, Term channel) {
    boolean isPlain = channel.size == Kinds.DIGIT && channel.lo >= 0 && channel.lo < COUNT;
    OpenFile opened = isPlain ? files[channel.lo] : null;
    if (opened != null) {
      return opened.writer(function);
    } else if (isOutput(channel)) {
      return instance.stdout();
    }
    OpenFile file = isNamed(channel, "stderr") ? null : fileOrDefault(function, channel, 'w');
    return file == null ? instance.stderr() : file.writer(function);
  }

  private @Nullable OpenFile fileOrDefault(String function, Term channel, char mode) {
    if (channel instanceof OpenFile own) {
      return own;
    }
    int number = number(function, channel);
    OpenFile file = files[number];
    return file != null || number == 0 ? file : open(function, Char.of(mode), number, "");
  }

  /** Whether a channel is a word that names a standard stream. */
  static boolean isStandard(Term channel) {
    return isNamed(channel, "stdin") || isOutput(channel) || isNamed(channel, "stderr");
  }

  private static boolean isOutput(Term channel) {
    return isNamed(channel, "stdout") || isNamed(channel, "stout");
  }

  private static boolean isNamed(Term channel, String name) {
    return channel instanceof Word word && word.text().equals(name);
  }
}
