package refal.compiler.source;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The languages that a source can be in. */
public enum Dialect {
  PLUS,
  REFAL5,
  SIMPLE;

  /** The dialect that a file's extension stands for, in any letter case. */
  public static @Nullable Dialect ofFile(String name) {
    return switch (extension(name)) {
      case ".rf", ".rfi" -> PLUS;
      case ".ref", ".refi" -> REFAL5;
      case ".sref" -> SIMPLE;
      default -> null;
    };
  }

  /** The extension with its dot, in lower case; empty if there is none. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot > name.lastIndexOf('/') ? name.substring(dot).toLowerCase(Locale.ROOT) : "";
  }
}
