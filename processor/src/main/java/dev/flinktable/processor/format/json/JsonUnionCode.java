package dev.flinktable.processor.format.json;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.flinktable.processor.binding.Component;
import dev.flinktable.processor.binding.Shape;
import dev.flinktable.processor.binding.Value;
import dev.flinktable.processor.source.Around;
import dev.flinktable.processor.source.Code;
import dev.flinktable.processor.source.RecordCode;
import dev.flinktable.processor.source.SerializerClass;
import dev.flinktable.processor.source.TextBlock;
import dev.flinktable.processor.source.UnionCode;
import dev.flinktable.processor.source.ValueCode;
import dev.flinktable.runtime.internal.json.JsonKind;
import dev.flinktable.runtime.internal.json.JsonUnion;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Table;
import dev.flinktable.runtime.internal.text.TablePrinter;
import java.util.List;
import java.util.Set;

/** The bodies of the methods that write and read a union, which is its member's bare value. */
final class JsonUnionCode {
  private final SerializerClass target;
  private final Shape.Struct union;
  private final Row type;

  JsonUnionCode(SerializerClass target, Value value) {
    this.target = target;
    this.union = (Shape.Struct) value.shape();
    this.type = (Row) value.type();
  }

  CodeBlock write(JsonWriteCode json) {
    boolean mayBeMistaken = !JsonKind.tellsApart(type);
    CodeBlock members =
        new RecordCode(target)
            .write(
                union,
                RecordCode.declaredOrder(union),
                Around.NOTHING,
                (index, source, locals) -> {
                  Component member = union.components().get(index);
                  // Of members that fit alike the first wins, so that one needs no check.
                  Around check = mayBeMistaken && index > 0 ? readBack(index) : Around.NOTHING;
                  return UnionCode.writeMember(
                      new ValueCode(target),
                      union,
                      index,
                      locals,
                      stored -> check.wrap(json.present(member.value(), stored, member.name())));
                });
    return Code.all(UnionCode.requireOne(union), members);
  }

  private Around readBack(int member) {
    return new Around(
        Code.statement("int start = out.position()"),
        Code.statement("$N.checkWritten(out, start, $L)", matcher(), member));
  }

  CodeBlock read(JsonReadCode json) {
    CodeBlock.Builder code =
        CodeBlock.builder().add("return switch ($N.match(in)) {\n$>", matcher());
    int last = union.components().size() - 1;
    for (int index = 0; index <= last; index++) {
      Component member = union.components().get(index);
      CodeBlock stored = json.stored(member.value(), CodeBlock.of("in"), member.name());
      CodeBlock value = new ValueCode(target).fromStored(member.value(), stored);
      code.addStatement(
          "$L -> $L",
          index == last ? "default" : "case " + index,
          UnionCode.readMember(target, union, index, value));
    }
    return code.add("$<};\n").build();
  }

  private String matcher() {
    String name = union.className().simpleName();
    String model =
        TablePrinter.print(
            new Table("union", "", name, Row.of(type.fields()), Set.of(), List.of(), null));
    return target.constant(
        List.of(JsonUnion.class, model),
        Code.constantName(name) + "_UNION",
        ClassName.get(JsonUnion.class),
        () -> CodeBlock.of("new $T($L)", JsonUnion.class, TextBlock.of(model)));
  }
}
