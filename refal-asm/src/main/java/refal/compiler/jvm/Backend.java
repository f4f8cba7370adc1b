package refal.compiler.jvm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Cores;
import refal.compiler.core.Name;
import refal.compiler.jvm.method.Code;
import refal.compiler.jvm.method.Convention;
import refal.compiler.jvm.method.Group;
import refal.compiler.jvm.method.Links;
import refal.compiler.jvm.method.RuntimeMethod;
import refal.compiler.jvm.method.Types;
import refal.compiler.jvm.plan.MethodPlan;
import refal.compiler.vm.Command;
import refal.compiler.vm.Routine;
import refal.compiler.vm.Target;
import refal.compiler.vm.VmProgram;
import refal.runtime.link.CompiledProgram;

/** Writes all the classes of a program. */
public final class Backend {
  private static final String INSTANCE = "INSTANCE";

  /** An unfinished class takes many times the memory of its file. */
  private static final int CLASSES_AT_ONCE = 16;

  private final VmProgram program;
  private final String mainClass;
  private final Layout layout;
  private final Map<Name, Integer> tailCycles;
  private final Dispatch dispatch;
  private final SymbolTable symbols;
  private final Map<String, Bridge> bridges = new LinkedHashMap<>();
  private final PlaceTable places = new PlaceTable();
  private final Links links = new ProgramLinks();
  private final Map<String, byte[]> classes = new LinkedHashMap<>();

  private Backend(MethodPlan plan, String mainClass) {
    this.program = plan.code();
    this.mainClass = mainClass;
    this.layout = new Layout(plan.groups(), mainClass);
    this.tailCycles = TailCycles.of(plan);
    this.dispatch = new Dispatch(program);
    this.symbols = new SymbolTable(dispatch);
  }

  /** The class files by their internal names, given the main class's binary name. */
  public static Map<String, byte[]> classes(MethodPlan plan, String mainClass, boolean usesBytes) {
    Backend backend = new Backend(plan, mainClass.replace('.', '/'));
    plan.groups().forEach(backend::addLinks);
    backend.routineClasses();
    backend.mainClass(usesBytes);
    backend.bridges.values().forEach(bridge -> bridge.addTo(backend.classes));
    return backend.classes;
  }

  /** Numbers what a method will refer to, so that methods can be written in any order. */
  private void addLinks(Group group) {
    if (links.tailCycle(group.head().name()) >= 0) {
      dispatch.addPostponed(group.head().name());
    }
    for (Routine routine : group.routines()) {
      for (Command command : routine.commands()) {
        Target target =
            command instanceof Command.Call call
                ? call.target()
                : command instanceof Command.TailCall call ? call.target() : null;
        if (target != null && target.isUsersMethod()) {
          bridges
              .computeIfAbsent(
                  target.name().module(), owner -> new Bridge(layout.newClassName("$Java")))
              .add(target);
        }
      }
    }
  }

  private void routineClasses() {
    List<RoutineClass> batch = new ArrayList<>();
    layout
        .classes()
        .forEach(
            (name, groups) -> {
              batch.add(new RoutineClass(name, places.add(name, groups), layout));
              if (batch.size() == CLASSES_AT_ONCE) {
                write(batch);
              }
            });
    write(batch);
  }

  private void write(List<RoutineClass> batch) {
    for (RoutineClass written : Cores.map(batch, 2, empty -> empty.withMethods(links))) {
      classes.put(written.name, written.finish(symbols));
    }
    batch.clear();
  }

  /** It comes last, when all the symbols and entries have their numbers. */
  private void mainClass(boolean usesBytes) {
    ClassFile file = new ClassFile(mainClass, Types.PROGRAM_CLASS);
    // The constructor shows the stamp to the runtime, and this field to a later compiler.
    int constant = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;
    file.visitField(constant, "LINKAGE", "I", null, CompiledProgram.LINKAGE);

    Code code = file.method(Opcodes.ACC_PUBLIC, "<init>", "()V");
    code.load(0);
    code.integer(CompiledProgram.LINKAGE);
    code.call(Opcodes.INVOKESPECIAL, Types.PROGRAM_CLASS, "<init>", "(I)V");
    end(code, Opcodes.RETURN);

    code = file.method(Opcodes.ACC_PUBLIC, "usesBytes", "()Z");
    code.integer(usesBytes ? 1 : 0);
    end(code, Opcodes.IRETURN);

    code = file.method(Opcodes.ACC_PUBLIC, "exports", "()L" + Types.TABLE_CLASS + ";");
    code.field(Opcodes.GETSTATIC, mainClass, SymbolTable.FIELD, Types.TERMS);
    code.integer(symbols.indexOf(program.exports()));
    code.op(Opcodes.AALOAD);
    code.type(Opcodes.CHECKCAST, Types.TABLE_CLASS);
    end(code, Opcodes.ARETURN);

    code = file.method(Opcodes.ACC_PUBLIC, "call", Dispatch.CALL);
    dispatch.write(code, layout, links, classes);
    code.finish();

    places.write(file, layout.newClassName("$Places"), classes);
    start(file);
    initialiser(file);
    classes.put(mainClass, file.toByteArray());
  }

  private void start(ClassFile file) {
    Name start = program.start();
    if (start != null) {
      Code code = file.method(Opcodes.ACC_PUBLIC, "start", "()V");
      links.invoke(code, start, Convention.of(program.routine(start), false));
      end(code, Opcodes.RETURN);
      code = file.method(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "main", Types.expand("([S)V"));
      code.field(Opcodes.GETSTATIC, mainClass, INSTANCE, Types.PROGRAM);
      code.load(0);
      code.call(
          Opcodes.INVOKESTATIC, "refal/runtime/exec/Launcher", "main", Types.expand("(P[S)V"));
      end(code, Opcodes.RETURN);
    }
  }

  private void initialiser(ClassFile file) {
    file.constantField(INSTANCE, Types.PROGRAM);
    file.constantField(SymbolTable.FIELD, Types.TERMS);
    Code code = file.method(Opcodes.ACC_STATIC, "<clinit>", "()V");
    code.type(Opcodes.NEW, mainClass);
    code.op(Opcodes.DUP);
    code.call(Opcodes.INVOKESPECIAL, mainClass, "<init>", "()V");
    code.field(Opcodes.PUTSTATIC, mainClass, INSTANCE, Types.PROGRAM);
    code.string(symbols.text());
    code.integer(symbols.size());
    code.field(Opcodes.GETSTATIC, mainClass, INSTANCE, Types.PROGRAM);
    code.call(RuntimeMethod.DECODE_SYMBOLS);
    code.field(Opcodes.PUTSTATIC, mainClass, SymbolTable.FIELD, Types.TERMS);
    end(code, Opcodes.RETURN);
  }

  private static void end(Code code, int opcode) {
    code.op(opcode);
    code.finish();
  }

  private final class ProgramLinks implements Links {
    @Override
    public void invoke(Code code, Name routine, Convention convention) {
      code.call(
          Opcodes.INVOKESTATIC,
          layout.ownerOf(routine),
          layout.methodOf(routine),
          convention.descriptor());
    }

    @Override
    public void invokeJava(Code code, Target target) {
      Objects.requireNonNull(bridges.get(target.name().module())).invoke(code, target);
    }

    @Override
    public int tailCycle(Name routine) {
      return tailCycles.getOrDefault(routine, -1);
    }

    @Override
    public void postpone(Code code, Name routine) {
      code.field(Opcodes.GETSTATIC, mainClass, INSTANCE, Types.PROGRAM);
      code.integer(dispatch.postponedEntryOf(routine));
      code.call(RuntimeMethod.BOUNCE);
    }
  }
}
