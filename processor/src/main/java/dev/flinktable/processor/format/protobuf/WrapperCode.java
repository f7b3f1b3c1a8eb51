package dev.flinktable.processor.format.protobuf;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.flinktable.processor.binding.Value;
import dev.flinktable.processor.source.Code;
import dev.flinktable.processor.source.SerializerClass;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.schema.protobuf.ProtoWrapper;
import java.util.List;

/** The calls that write and read a scalar in one of Google's wrappers, which are proto3. */
final class WrapperCode {
  private static final int FIELD = ProtoWrapper.VALUE_NUMBER;

  private final SerializerClass target;
  private final String noun;
  private final TypeName type;
  private final ScalarCode scalar;

  WrapperCode(SerializerClass target, ProtoWrapper wrapper, Value value) {
    this.target = target;
    this.noun = wrapper.simpleName();
    this.type = value.shape().javaType();
    this.scalar = new ScalarCode(wrapper.value(), (Scalar) value.type());
  }

  CodeBlock write(int number, CodeBlock stored) {
    List<ParameterSpec> parameters =
        List.of(
            target.out(),
            ParameterSpec.builder(TypeName.INT, "number").build(),
            ParameterSpec.builder(type, "value").build());
    CodeBlock body =
        Code.all(
            Code.statement("int start = out.begin(number)"),
            Code.block(
                CodeBlock.of("if ($L)", scalar.isNotZero("value")),
                scalar.write(FIELD, CodeBlock.of("value"))),
            Code.statement("out.end(start)"));
    return Code.statement(
        "$N(out, $L, $L)",
        target.method("write" + noun, TypeName.VOID, parameters, body),
        number,
        stored);
  }

  /** Reads from an expression that is the reader, at the wrapper. */
  CodeBlock read(CodeBlock in) {
    CodeBlock body =
        Code.all(
            Code.statement("int outer = in.begin()"),
            Code.statement(
                "$T value = $L ? $L : $L",
                type,
                scalar.has(FIELD),
                scalar.read(CodeBlock.of("in")),
                scalar.zero()),
            Code.statement("in.end(outer, $L)", FIELD),
            Code.statement("return value"));
    return CodeBlock.of(
        "$N($L)", target.method("read" + noun, type, List.of(target.in()), body), in);
  }
}
