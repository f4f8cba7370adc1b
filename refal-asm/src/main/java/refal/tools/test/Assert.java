package refal.tools.test;

import java.util.ArrayList;
import java.util.List;
import refal.compiler.Settings;
import refal.compiler.output.jar.JavaLoader;
import refal.runtime.Expr;
import refal.runtime.RefalError;
import refal.runtime.RefalFunction;
import refal.runtime.Word;

/** The module that tests may import. It is the compiler's, so it enters no program's jar. */
public final class Assert {
  /** What starts the error of a failed assertion. The two expressions follow, in brackets. */
  static final Expr NOT_EQUAL = Expr.of(Word.of("AssertEqual"), Word.of("Not equal"));

  private Assert() {}

  @RefalFunction("AssertEqual (e.Expected) (e.Actual) =")
  public static void assertEqual(Expr expected, Expr actual) {
    if (!expected.equals(actual)) {
      throw new RefalError(NOT_EQUAL.append(expected).append(actual));
    }
  }

  /** Sees what a program's jar would, and this module. */
  public static ClassLoader classLoader(Settings settings) {
    return new ClassLoader(JavaLoader.alone(settings.classPathFiles())) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        return name.equals(Assert.class.getName()) ? Assert.class : super.findClass(name);
      }
    };
  }

  /** Closes the jars behind a loader that {@link #classLoader} gave. */
  static void release(ClassLoader loader) {
    JavaLoader.release(loader.getParent());
  }

  /** The settings with this module added. */
  public static Settings addTo(Settings settings) {
    List<Class<?>> classes = new ArrayList<>(settings.javaClasses());
    if (!classes.contains(Assert.class)) {
      classes.add(Assert.class);
    }
    return settings.toBuilder().javaClasses(classes).build();
  }
}
