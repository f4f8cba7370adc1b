package refal.compiler.jvm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Name;
import refal.compiler.core.Variable;
import refal.compiler.jvm.method.Code;
import refal.compiler.jvm.method.Convention;
import refal.compiler.jvm.method.Links;
import refal.compiler.jvm.method.RuntimeMethod;
import refal.compiler.jvm.method.Types;
import refal.compiler.vm.Routine;
import refal.compiler.vm.VmProgram;

/**
 * Numbers the routines that indirect and postponed calls run, and writes the switches that find
 * them. A class for each would slow the start.
 */
final class Dispatch {
  static final String CALL = Types.expand("(I[TEI)O");

  /** Each switch takes the entries that agree in all but so many low bits. */
  private static final int SWITCH_BITS = 5;

  private static final int SWITCHES_PER_CLASS = 64;

  /** A way into a routine: with an argument and captured values, or with all its parameters. */
  private record Entry(Routine routine, boolean takesArgument) {}

  private final VmProgram program;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Name, Integer> functions = new HashMap<>();
  private final Map<Name, Integer> postponed = new HashMap<>();

  Dispatch(VmProgram program) {
    this.program = program;
  }

  /** The entry of a function that is used as a value. */
  int entryOf(Name function) {
    Name routine = Objects.requireNonNull(program.entries().get(function), function.local());
    return functions.computeIfAbsent(function, unused -> add(routine, true));
  }

  void addPostponed(Name routine) {
    postponed.put(routine, add(routine, false));
  }

  int postponedEntryOf(Name routine) {
    return Objects.requireNonNull(postponed.get(routine));
  }

  private int add(Name routine, boolean takesArgument) {
    entries.add(new Entry(program.routine(routine), takesArgument));
    return entries.size() - 1;
  }

  /** Writes the body of {@code CompiledProgram.call}, and adds the classes that it needs. */
  void write(Code call, Layout layout, Links links, Map<String, byte[]> classes) {
    int switches = (entries.size() + (1 << SWITCH_BITS) - 1) >> SWITCH_BITS;
    if (switches <= 1) {
      choose(call, 1, 0, links);
      return;
    }
    List<String> owners = new ArrayList<>();
    for (int first = 0; first < switches; first += SWITCHES_PER_CLASS) {
      String owner = layout.newClassName("$Dispatch");
      ClassFile file = new ClassFile(owner, Types.OBJECT_CLASS);
      for (int i = first; i < Math.min(switches, first + SWITCHES_PER_CLASS); i++) {
        Code code = file.method(Opcodes.ACC_STATIC, "call" + i, CALL);
        choose(code, 0, i << SWITCH_BITS, links);
        code.finish();
        owners.add(owner);
      }
      classes.put(owner, file.toByteArray());
    }
    call.local(Opcodes.ILOAD, 1);
    call.load(2);
    call.load(3);
    call.local(Opcodes.ILOAD, 4);
    call.local(Opcodes.ILOAD, 1);
    call.integer(SWITCH_BITS);
    call.op(Opcodes.ISHR);
    cases(call, 0, switches, i -> call.call(Opcodes.INVOKESTATIC, owners.get(i), "call" + i, CALL));
  }

  /** One switch, in a method that has the parameters of {@code call} from a slot on. */
  private void choose(Code code, int slot, int first, Links links) {
    code.local(Opcodes.ILOAD, slot);
    int end = Math.min(entries.size(), first + (1 << SWITCH_BITS));
    cases(code, first, end, i -> enter(code, slot, entries.get(i), links));
  }

  private static void cases(Code code, int first, int end, IntConsumer value) {
    Map<Integer, Label> labels = new TreeMap<>();
    for (int i = first; i < end; i++) {
      labels.put(i, new Label());
    }
    Label unknown = new Label();
    code.lookup(labels, unknown);
    labels.forEach(
        (i, label) -> {
          code.mark(label);
          value.accept(i);
          code.op(Opcodes.ARETURN);
        });
    code.mark(unknown);
    code.op(Opcodes.ACONST_NULL);
    code.op(Opcodes.ATHROW);
  }

  private static void enter(Code code, int slot, Entry entry, Links links) {
    Name name = entry.routine().name();
    Convention convention = Convention.of(entry.routine(), links.tailCycle(name) >= 0);
    List<Variable.Type> types = convention.parameters();
    if (convention.takesArray()) {
      code.load(slot + 1);
    } else {
      for (int i = 0; i < types.size() - (entry.takesArgument() ? 1 : 0); i++) {
        code.element(slot + 1, i);
        if (types.get(i).isSequence()) {
          code.wholeRange();
        }
      }
    }
    if (entry.takesArgument()) {
      code.load(slot + 2);
      if (convention.takesArray()) {
        code.call(RuntimeMethod.WITH_ARGUMENT);
      } else {
        code.wholeRange();
      }
    }
    if (convention.bounces()) {
      code.local(Opcodes.ILOAD, slot + 3);
    }
    links.invoke(code, name, convention);
  }
}
