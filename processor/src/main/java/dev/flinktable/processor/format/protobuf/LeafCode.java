package dev.flinktable.processor.format.protobuf;

import com.palantir.javapoet.CodeBlock;
import dev.flinktable.processor.binding.Value;
import dev.flinktable.processor.source.SerializerClass;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.schema.protobuf.ProtoField;
import dev.flinktable.schema.protobuf.ProtoType;

/** The calls that write and read one value that the runtime handles whole. */
interface LeafCode {
  static LeafCode of(SerializerClass target, ProtoField field, Value value) {
    return field.content() instanceof ProtoType proto
        ? new ScalarCode(proto, (Scalar) value.type(), field.label() == ProtoField.Label.REPEATED)
        : EnumCode.of(target, value);
  }

  CodeBlock write(int number, CodeBlock value);

  CodeBlock pack(CodeBlock value);

  /** Whether a variable is not the zero that proto3 leaves out. Negative zero is not. */
  CodeBlock isNotZero(String variable);

  CodeBlock zero();

  CodeBlock has(int number);

  CodeBlock next(int number);

  /** Reads from an expression that is the reader, at the value. */
  CodeBlock read(CodeBlock in);
}
