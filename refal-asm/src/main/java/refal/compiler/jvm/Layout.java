package refal.compiler.jvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import refal.compiler.core.Name;
import refal.compiler.vm.Routine;
import refal.compiler.vm.VmProgram;

/**
 * Puts routines into classes, and names both. A class's name is plain ASCII and differs from all
 * others in more than case, so that it is safe as a file's name anywhere.
 */
final class Layout {
  /** Keeps a class well within the constant pool, and lets a large program load piece by piece. */
  private static final int COMMANDS_PER_CLASS = 4000;

  private static final int CLASS_NAME_LENGTH = 48;
  private static final int METHOD_NAME_LENGTH = 200;

  private final String mainClass;
  private final Map<String, List<Routine>> classes = new LinkedHashMap<>();
  private final Map<Name, String> owners = new HashMap<>();
  private final Map<Name, String> methods = new HashMap<>();
  private final Set<String> takenNames = new HashSet<>();

  Layout(VmProgram program, String mainClass) {
    this.mainClass = mainClass;
    Map<String, List<Routine>> bySource = new LinkedHashMap<>();
    for (Routine routine : program.routines().values()) {
      String source = routine.name().module() + "\n" + routine.file();
      bySource.computeIfAbsent(source, unused -> new ArrayList<>()).add(routine);
    }
    for (List<Routine> routines : bySource.values()) {
      distribute(routines);
    }
  }

  private void distribute(List<Routine> routines) {
    String owner = "";
    int commands = COMMANDS_PER_CLASS;
    for (Routine routine : routines) {
      commands += routine.commands().size();
      if (commands > COMMANDS_PER_CLASS) {
        owner = newClassName(routine.name().module());
        commands = routine.commands().size();
      }
      classes.computeIfAbsent(owner, unused -> new ArrayList<>()).add(routine);
      owners.put(routine.name(), owner);
      methods.put(routine.name(), methodName(routine.name().local()));
    }
  }

  String newClassName(String wanted) {
    StringBuilder plain = new StringBuilder(mainClass).append('$');
    for (int i = 0; i < Math.min(wanted.length(), CLASS_NAME_LENGTH); i++) {
      char c = wanted.charAt(i);
      plain.append(c < 128 && Character.isLetterOrDigit(c) ? c : '_');
    }
    String name = plain.toString();
    for (int n = 2; !takenNames.add(name.toLowerCase(Locale.ROOT)); n++) {
      name = plain + "$" + n;
    }
    return name;
  }

  private String methodName(String function) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < Math.min(function.length(), METHOD_NAME_LENGTH); i++) {
      char c = function.charAt(i);
      if (".;[/<>%".indexOf(c) < 0) {
        name.append(c);
      } else {
        name.append('%').append(Integer.toHexString(c));
      }
    }
    if (function.isEmpty() || function.length() > METHOD_NAME_LENGTH) {
      name.append(Name.DERIVED).append(methods.size());
    }
    return name.toString();
  }

  String mainClass() {
    return mainClass;
  }

  Map<String, List<Routine>> classes() {
    return classes;
  }

  String ownerOf(Name routine) {
    return Objects.requireNonNull(owners.get(routine), routine.local());
  }

  String methodOf(Name routine) {
    return Objects.requireNonNull(methods.get(routine), routine.local());
  }
}
