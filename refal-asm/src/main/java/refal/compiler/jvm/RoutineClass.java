package refal.compiler.jvm;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import refal.compiler.core.Item;
import refal.compiler.jvm.method.Code;
import refal.compiler.jvm.method.ConstantFields;
import refal.compiler.jvm.method.Convention;
import refal.compiler.jvm.method.DryRun;
import refal.compiler.jvm.method.Group;
import refal.compiler.jvm.method.Links;
import refal.compiler.jvm.method.MethodWriter;
import refal.compiler.jvm.method.RuntimeMethod;
import refal.compiler.jvm.method.Types;
import refal.compiler.vm.Routine;

/** A class of routines from one source file, with their constants in final fields. */
final class RoutineClass implements ConstantFields {
  private record Field(String name, String descriptor) {}

  final String name;
  private final List<Group> groups;
  private final Layout layout;
  private final ClassFile file;
  private final Map<Item, Field> fields = new LinkedHashMap<>();

  RoutineClass(String name, List<Group> groups, Layout layout) {
    this.name = name;
    this.groups = groups;
    this.layout = layout;
    this.file = new ClassFile(name, Types.OBJECT_CLASS);
  }

  /** Changes nothing outside the class, so several can be written at once. */
  RoutineClass withMethods(Links links) {
    String source = groups.get(0).head().file();
    if (!source.isEmpty()) {
      file.visitSource(PlaceTable.fileName(source), null);
    }
    for (Group group : groups) {
      Routine routine = group.head();
      Convention convention = Convention.of(routine, links.tailCycle(routine.name()) >= 0);
      Code code =
          file.method(Opcodes.ACC_STATIC, layout.methodOf(routine.name()), convention.descriptor());
      new MethodWriter(code, group, links).write(DryRun.plansFor(group), this);
      code.finish();
    }
    return this;
  }

  byte[] finish(SymbolTable symbols) {
    if (!fields.isEmpty()) {
      initialiser(symbols);
    }
    return file.toByteArray();
  }

  @Override
  public void load(Code code, Item term) {
    if (term instanceof Item.Brackets brackets && brackets.content().isEmpty()) {
      code.field(Opcodes.GETSTATIC, Types.EXPR_CLASS, "EMPTY", Types.EXPR);
      return;
    }
    String descriptor = term instanceof Item.Brackets ? Types.EXPR : Types.TERM;
    Field field =
        fields.computeIfAbsent(term, unused -> new Field("c" + fields.size(), descriptor));
    code.field(Opcodes.GETSTATIC, name, field.name(), descriptor);
  }

  private void initialiser(SymbolTable symbols) {
    ConstantText text = new ConstantText();
    fields.keySet().forEach(term -> text.term(term, symbols));
    Code code = file.method(Opcodes.ACC_STATIC, "<clinit>", "()V");
    code.string(text.toString());
    code.field(Opcodes.GETSTATIC, layout.mainClass(), SymbolTable.FIELD, Types.TERMS);
    code.call(RuntimeMethod.DECODE);
    int index = 0;
    for (Field field : fields.values()) {
      file.constantField(field.name(), field.descriptor());
      code.op(Opcodes.DUP);
      code.integer(index++);
      code.op(Opcodes.AALOAD);
      if (field.descriptor().equals(Types.EXPR)) {
        code.type(Opcodes.CHECKCAST, Types.EXPR_CLASS);
      }
      code.field(Opcodes.PUTSTATIC, name, field.name(), field.descriptor());
    }
    code.op(Opcodes.POP);
    code.op(Opcodes.RETURN);
    code.finish();
  }
}
