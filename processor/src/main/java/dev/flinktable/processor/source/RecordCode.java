package dev.flinktable.processor.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.flinktable.processor.binding.Component;
import dev.flinktable.processor.binding.Shape;
import dev.flinktable.runtime.internal.BadValue;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The bodies of methods that write or read a record, a column after another, with its error path.
 */
public final class RecordCode {
  /**
   * The most columns whose code goes in one method. Beyond it, each gets its own, because HotSpot
   * does not compile a method of more than 8,000 bytes.
   */
  private static final int MAX_INLINE_COLUMNS = 64;

  /** The statements that write the column at an index, given its Java value. */
  public interface ColumnWriter {
    CodeBlock write(int index, CodeBlock source, Locals locals);
  }

  /** How to read one column: statements to run first, and the expression of its Java value. */
  public record ColumnRead(CodeBlock before, CodeBlock expression) {}

  private final SerializerClass target;

  public RecordCode(SerializerClass target) {
    this.target = target;
  }

  /** The columns' indexes in the record's own order. */
  public static List<Integer> declaredOrder(Shape.Struct struct) {
    return IntStream.range(0, struct.components().size()).boxed().toList();
  }

  /** Writes the parameter {@code row}. */
  public CodeBlock write(
      Shape.Struct struct, List<Integer> order, Around around, ColumnWriter columns) {
    Locals shared = new Locals();
    CodeBlock.Builder body = CodeBlock.builder();
    for (int index : order) {
      Component component = struct.components().get(index);
      CodeBlock source = CodeBlock.of("row.$N()", component.name());
      body.addStatement("column = $S", component.field().name());
      if (isWide(struct)) {
        List<ParameterSpec> parameters =
            List.of(target.out(), ParameterSpec.builder(struct.javaType(), "row").build());
        body.addStatement(
            "$N(out, row)",
            target.method(
                columnMethod("write", component),
                TypeName.VOID,
                parameters,
                columns.write(index, source, new Locals())));
      } else {
        body.add(columns.write(index, source, shared));
      }
    }
    return around.wrap(order.isEmpty() ? Code.NONE : withPath(body.build()));
  }

  /** Reads the columns, and returns the record. */
  public CodeBlock read(
      Shape.Struct struct, List<Integer> order, Around around, IntFunction<ColumnRead> columns) {
    Locals locals = new Locals();
    List<CodeBlock> variables =
        struct.components().stream()
            .map(component -> CodeBlock.of("$N", locals.name(component.name())))
            .toList();
    CodeBlock.Builder body = CodeBlock.builder();
    for (int index : order) {
      Component component = struct.components().get(index);
      TypeName type = component.value().javaType();
      ColumnRead read = columns.apply(index);
      body.addStatement("column = $S", component.field().name());
      if (isWide(struct)) {
        CodeBlock own = Code.all(read.before(), Code.statement("return $L", read.expression()));
        body.addStatement(
            "$T $L = $N(in)",
            type,
            variables.get(index),
            target.method(columnMethod("read", component), type, List.of(target.in()), own));
      } else {
        body.add(read.before())
            .addStatement("$T $L =$W$L", type, variables.get(index), read.expression());
      }
    }
    body.add(order.isEmpty() ? Code.NONE : Code.statement("column = \"\""));
    return withPath(
        Code.all(
            around.wrap(body.build()),
            Code.statement("return new $T($Z$L)", struct.javaType(), Code.list(variables))));
  }

  /** Whether each column's code must go in a method of its own. */
  public static boolean isWide(Shape.Struct struct) {
    return struct.components().size() > MAX_INLINE_COLUMNS;
  }

  public static String columnMethod(String verb, Component component) {
    return verb + Code.capitalize(component.name()) + "Column";
  }

  /** Runs statements that set {@code column} as they go, and adds it to the path of a failure. */
  public static CodeBlock withPath(CodeBlock body) {
    return Code.all(
        Code.statement("$T column = \"\"", String.class),
        Code.rethrowing(body, CodeBlock.of("$T.inColumn(column, e)", BadValue.class)));
  }
}
