package refal.compiler.natives;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import refal.compiler.core.Name;
import refal.compiler.core.NativeFunction;
import refal.runtime.DeepThread;
import refal.runtime.debug.Profiler;
import refal.runtime.debug.StepCounter;
import refal.runtime.debug.Tracer;
import refal.runtime.exec.Interruption;
import refal.runtime.lib.plus.PlusLibrary;
import refal.runtime.lib.plus.StdIoModule;
import refal.runtime.lib.refal5.Refal5Library;
import refal.runtime.lib.simple.SimpleLibrary;
import refal.runtime.link.Environment;
import refal.runtime.link.Gathering;
import refal.runtime.link.Mismatch;
import refal.runtime.link.PendingCalls;
import refal.runtime.parallel.Siblings;

/** Finds the built-in functions that a library names, in whichever classes they are today. */
public final class BuiltIns {
  /** The module of what generated code calls on its own account. */
  public static final String SYSTEM = "System";

  private final boolean bytes;
  private final Map<String, Map<String, NativeFunction>> modules = new HashMap<>();

  /** A program has one meaning for a character, and so one function of each name. */
  public BuiltIns(boolean bytes) {
    this.bytes = bytes;
  }

  public @Nullable NativeFunction find(Name name) {
    return modules.computeIfAbsent(name.module(), this::read).get(name.local());
  }

  private Map<String, NativeFunction> read(String module) {
    Map<String, NativeFunction> functions = new HashMap<>();
    for (Class<?> type : classesOf(module)) {
      functions.putAll(NativeClass.builtIn(module, type));
    }
    return functions;
  }

  /** A later class overrides an earlier one. Libraries store the modules' names. */
  private List<Class<?>> classesOf(String module) {
    List<Class<?>> classes = new ArrayList<>();
    if (module.equals("refal5/Library")) {
      classes.add(Refal5Library.support());
      classes.addAll(Refal5Library.imported());
      classes.addAll(Refal5Library.builtIns(bytes));
    } else if (module.equals(SYSTEM)) {
      classes.addAll(
          List.of(
              Interruption.class,
              DeepThread.class,
              Siblings.class,
              Mismatch.class,
              Gathering.class,
              Environment.class,
              PendingCalls.class));
    } else if (module.equals("debug/Hooks")) {
      classes.addAll(List.of(StepCounter.class, Profiler.class, Tracer.class));
    } else if (module.equals("simple/Library")) {
      classes.addAll(SimpleLibrary.imported(bytes));
    }
    for (String name : PlusLibrary.all()) {
      if (module.equals(StdIoModule.LIBRARY_PREFIX + name)) {
        classes.add(PlusLibrary.implementation(name));
      }
    }
    return classes;
  }
}
