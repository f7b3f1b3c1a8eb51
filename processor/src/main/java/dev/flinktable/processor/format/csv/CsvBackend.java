package dev.flinktable.processor.format.csv;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.flinktable.annotations.Format;
import dev.flinktable.processor.binding.TableBinding;
import dev.flinktable.processor.diagnostics.Findings;
import dev.flinktable.processor.format.FormatBackend;
import dev.flinktable.processor.source.Code;
import dev.flinktable.processor.source.SerializerClass;
import dev.flinktable.runtime.internal.csv.CsvSerializer;
import dev.flinktable.runtime.internal.csv.CsvWriter;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Table;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Modifier;

/** CSV. */
public final class CsvBackend implements FormatBackend {
  public CsvBackend() {}

  @Override
  public Format format() {
    return Format.CSV;
  }

  @Override
  public void check(Table table, Findings findings) {
    // Text carries every type and every name.
  }

  @Override
  public Optional<Schema> schema(Table table) {
    return Optional.empty();
  }

  @Override
  public TypeSpec serializer(TableBinding binding) {
    SerializerClass target =
        new SerializerClass(binding, serializerName(binding), CsvWriter.class, Void.class);
    target.add(columns(binding.table().row()));
    target.overrideWrite(new CsvWriteCode(target).line(binding.struct()));
    return target.build(
        CsvSerializer.class, CodeBlock.of("Writes {@link $T} as CSV.", binding.recordClass()));
  }

  private static MethodSpec columns(Row row) {
    List<CodeBlock> names =
        row.fields().stream().map(field -> CodeBlock.of("$S", field.name())).toList();
    return MethodSpec.methodBuilder("columns")
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .returns(ParameterizedTypeName.get(List.class, String.class))
        .addStatement("return $T.of($Z$L)", List.class, Code.list(names))
        .build();
  }
}
