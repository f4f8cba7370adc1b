package refal.runtime.lib.refal5;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import refal.runtime.Expr;
import refal.runtime.exec.Instance;
import refal.runtime.exec.StateKey;
import refal.runtime.io.TextReader;

/**
 * The expressions that Sysfun made of small files. Programs that keep their tables in such files
 * load them thousands of times. A file is read each time, but parsed only if its bytes are new.
 */
final class LoadedFiles {
  static final StateKey<LoadedFiles> CURRENT =
      new StateKey<>() {
        @Override
        protected LoadedFiles create(Instance instance) {
          return new LoadedFiles();
        }
      };

  /** An expression takes some ten times the bytes of its text, so this holds a few megabytes. */
  private static final int MOST_BYTES = 1 << 19;

  private record Loaded(ByteBuffer bytes, Expr value) {}

  private final Map<String, Loaded> files = new HashMap<>();
  private int bytesKept;

  private LoadedFiles() {}

  Expr read(String name, TextReader file) throws ExpressionReader.Malformed {
    Loaded known = files.get(name);
    ByteBuffer bytes = file.peekAll(known == null ? 0 : known.bytes.limit());
    if (known != null && known.bytes.equals(bytes)) {
      return known.value;
    }
    Expr value = ExpressionReader.readWrapped(file);
    if (bytes != null) {
      bytesKept += bytes.capacity();
      if (bytesKept > MOST_BYTES) {
        files.clear();
        bytesKept = bytes.capacity();
      }
      files.put(name, new Loaded(bytes, value));
    }
    return value;
  }
}
