package dev.flinktable.processor.format.protobuf;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.flinktable.processor.binding.Component;
import dev.flinktable.processor.binding.Shape;
import dev.flinktable.processor.binding.Value;
import dev.flinktable.processor.source.Around;
import dev.flinktable.processor.source.Code;
import dev.flinktable.processor.source.CollectionCode;
import dev.flinktable.processor.source.Locals;
import dev.flinktable.processor.source.RecordCode;
import dev.flinktable.processor.source.SerializerClass;
import dev.flinktable.processor.source.ValueCode;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.schema.protobuf.ProtoField;
import dev.flinktable.schema.protobuf.ProtoMessage;
import dev.flinktable.schema.protobuf.ProtoType;
import java.util.List;
import java.util.function.UnaryOperator;

/** The code that writes a record as its layout's messages. */
final class ProtobufWriteCode {
  private static final ParameterSpec NUMBER = ParameterSpec.builder(TypeName.INT, "number").build();

  private final SerializerClass target;
  private final ValueCode values;

  ProtobufWriteCode(SerializerClass target) {
    this.target = target;
    this.values = new ValueCode(target);
  }

  CodeBlock row(Shape.Struct struct, ProtoMessage message) {
    return columns(struct, message, Around.NOTHING);
  }

  private CodeBlock columns(Shape.Struct struct, ProtoMessage message, Around around) {
    return new RecordCode(target)
        .write(
            struct,
            ProtobufBackend.wireOrder(message),
            around,
            (index, source, locals) -> {
              Component component = struct.components().get(index);
              return field(
                  message.fields().get(index), component.value(), source, component.name(), locals);
            });
  }

  private CodeBlock field(
      ProtoField field, Value value, CodeBlock source, String name, Locals locals) {
    return values.write(
        value,
        source,
        name,
        locals,
        stored -> present(field, value, stored, name, locals),
        Code.NONE);
  }

  private CodeBlock present(
      ProtoField field, Value value, CodeBlock stored, String name, Locals locals) {
    if (field.label() == ProtoField.Label.REPEATED) {
      List<ParameterSpec> parameters =
          List.of(target.out(), CollectionCode.parameter(value.shape()));
      return Code.statement(
          "$N(out, $L)",
          target.method(
              "write" + Code.capitalize(name),
              TypeName.VOID,
              parameters,
              repeated(field, value.shape(), name)),
          stored);
    }
    if (field.content() instanceof ProtoMessage wrapper
        && wrapper.role() == ProtoMessage.Role.REPEATED_WRAPPER) {
      return delimited(field.number(), locals.name(name + "Start"))
          .wrap(present(wrapper.fields().get(0), value, stored, name, locals));
    }
    if (field.label() == ProtoField.Label.NONE
        && field.content() instanceof ProtoType proto
        && !proto.isMessage()) {
      ScalarCode scalar = new ScalarCode(proto, (Scalar) value.type());
      String variable = locals.name(name);
      return Code.all(
          Code.statement("$T $N = $L", value.shape().javaType(), variable, stored),
          Code.block(
              CodeBlock.of("if ($L)", scalar.isNotZero(variable)),
              scalar.write(field.number(), CodeBlock.of("$N", variable))));
    }
    return single(field, value, stored);
  }

  /** Writes a scalar or a row, even if it is zero. */
  private CodeBlock single(ProtoField field, Value value, CodeBlock stored) {
    if (field.content() instanceof ProtoType proto) {
      return new ScalarCode(proto, (Scalar) value.type()).write(field.number(), stored);
    }
    Shape.Struct struct = (Shape.Struct) value.shape();
    List<ParameterSpec> parameters =
        List.of(target.out(), NUMBER, ParameterSpec.builder(struct.javaType(), "row").build());
    CodeBlock body =
        columns(struct, (ProtoMessage) field.content(), delimited(NUMBER.name(), "start"));
    return Code.statement(
        "$N(out, $L, $L)",
        target.method("write" + struct.className().simpleName(), TypeName.VOID, parameters, body),
        field.number(),
        stored);
  }

  private CodeBlock repeated(ProtoField field, Shape shape, String name) {
    Around delimited = delimited(field.number(), "start");
    if (shape instanceof Shape.Dictionary map) {
      List<ProtoField> entry = ((ProtoMessage) field.content()).fields();
      return CollectionCode.writeEntries(
          map,
          delimited,
          (source, locals) -> field(entry.get(0), map.key(), source, name + "Key", locals),
          (source, locals) -> field(entry.get(1), map.value(), source, name + "Value", locals));
    }
    Shape.Sequence sequence = (Shape.Sequence) shape;
    Value element = sequence.element();
    if (field.content() instanceof ProtoMessage wrapper
        && wrapper.role() == ProtoMessage.Role.ELEMENT_WRAPPER) {
      return CollectionCode.writeElements(
          sequence,
          delimited,
          (source, locals) ->
              field(wrapper.fields().get(0), element, source, name + "Element", locals));
    }
    if (field.content() instanceof ProtoType proto && proto.isPackable()) {
      CodeBlock unlessEmpty =
          Code.block(
              CodeBlock.of("if ($L == 0)", CollectionCode.size(sequence)),
              Code.statement("return"));
      return Code.all(
          unlessEmpty,
          delimited.wrap(
              eachElement(sequence, new ScalarCode(proto, (Scalar) element.type())::pack)));
    }
    return eachElement(sequence, stored -> single(field, element, stored));
  }

  private CodeBlock eachElement(Shape.Sequence sequence, UnaryOperator<CodeBlock> write) {
    return CollectionCode.writeElements(
        sequence,
        Around.NOTHING,
        (source, locals) ->
            values.write(sequence.element(), source, "element", locals, write, Code.NONE));
  }

  private static Around delimited(Object number, String start) {
    return new Around(
        Code.statement("int $N = out.begin($L)", start, number),
        Code.statement("out.end($N)", start));
  }
}
