package dev.flinktable.processor.format.protobuf;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.processor.binding.Conversion;
import dev.flinktable.processor.binding.Shape;
import dev.flinktable.processor.binding.Value;
import dev.flinktable.processor.source.Code;
import dev.flinktable.processor.source.SerializerClass;
import dev.flinktable.runtime.internal.model.Kind;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.runtime.internal.protobuf.EnumNumbers;
import dev.flinktable.schema.protobuf.ProtoType;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The calls that write and read an enum by number.
 *
 * @param numbers the name of the constant that holds the enum's {@link EnumNumbers}
 */
record EnumCode(String numbers) implements LeafCode {
  private static final ScalarCode NUMBER = new ScalarCode(ProtoType.INT32, Scalar.of(Kind.INT));

  static EnumCode of(SerializerClass target, Value value) {
    Conversion.EnumName names = names(value);
    return new EnumCode(
        target.constant(
            List.of(EnumNumbers.class, names),
            Code.constantName(names.type().simpleName()) + "_NUMBERS",
            ParameterizedTypeName.get(ClassName.get(EnumNumbers.class), names.type()),
            () -> newEnumNumbers(names)));
  }

  /** The place with the constant as its stored form, and not its name, if it is such an enum. */
  static Value byNumber(Value value) {
    if (!value.type().has(Encoding.ENUM)) {
      return value;
    }
    return new Value(
        value.javaType(),
        value.holder(),
        value.conversions().subList(0, value.conversions().size() - 1),
        new Shape.Leaf(names(value).type()),
        value.type());
  }

  private static Conversion.EnumName names(Value value) {
    return (Conversion.EnumName) value.conversions().get(value.conversions().size() - 1);
  }

  private static CodeBlock newEnumNumbers(Conversion.EnumName names) {
    Map<Integer, CodeBlock> constants = new TreeMap<>();
    CodeBlock fallback = CodeBlock.of("null");
    for (int i = 0; i < names.constants().size(); i++) {
      CodeBlock constant = CodeBlock.of("$T.$N", names.type(), names.constants().get(i));
      constants.put(names.symbols().numbers().get(i), constant);
      if (names.symbols().names().get(i).equals(names.symbols().fallback())) {
        fallback = constant;
      }
    }
    return CodeBlock.of(
        "new $T<>($Znew $T[] {$L},$Wnew int[] {$L},$W$L)",
        EnumNumbers.class,
        names.type(),
        Code.list(List.copyOf(constants.values())),
        Code.list(constants.keySet().stream().map(number -> CodeBlock.of("$L", number)).toList()),
        fallback);
  }

  private CodeBlock number(CodeBlock constant) {
    return CodeBlock.of("$N.number($L)", numbers, constant);
  }

  @Override
  public CodeBlock write(int number, CodeBlock value) {
    return NUMBER.write(number, number(value));
  }

  @Override
  public CodeBlock pack(CodeBlock value) {
    return NUMBER.pack(number(value));
  }

  @Override
  public CodeBlock isNotZero(String variable) {
    return CodeBlock.of("$N.number($N) != 0", numbers, variable);
  }

  @Override
  public CodeBlock zero() {
    return CodeBlock.of("$N.constant(0)", numbers);
  }

  @Override
  public CodeBlock has(int number) {
    return NUMBER.has(number);
  }

  @Override
  public CodeBlock next(int number) {
    return NUMBER.next(number);
  }

  @Override
  public CodeBlock read(CodeBlock in) {
    return CodeBlock.of("$N.constant($L)", numbers, NUMBER.read(in));
  }
}
