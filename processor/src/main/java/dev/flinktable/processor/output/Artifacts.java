package dev.flinktable.processor.output;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.flinktable.annotations.Format;
import dev.flinktable.processor.binding.TableBinding;
import dev.flinktable.processor.definition.DefinitionClass;
import dev.flinktable.processor.diagnostics.Findings;
import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.processor.format.Backends;
import dev.flinktable.processor.format.FormatBackend;
import dev.flinktable.processor.source.Frames;
import dev.flinktable.processor.state.StateCodecClass;
import dev.flinktable.runtime.internal.model.Table;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.runtime.internal.sql.CreateTable;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** All that is generated for one record, made whole before any of it is written. */
public final class Artifacts {
  private final Map<ClassName, String> sources = new LinkedHashMap<>();
  private final Map<String, String> schemas = new TreeMap<>();
  private final Map<String, Supplier<String>> imports = new TreeMap<>();

  public Artifacts() {}

  /** Adds a table's schemas, serializers and definition. */
  public void addTable(TableBinding binding, Findings findings) {
    Table table = binding.table();
    Map<Format, FormatBackend.Schema> byFormat = new EnumMap<>(Format.class);
    for (FormatBackend backend : Backends.of(table)) {
      try {
        backend.schema(table).ifPresent(schema -> byFormat.put(backend.format(), schema));
      } catch (IllegalArgumentException e) {
        findings.add(
            Problem.INVALID_SCHEMA,
            TypePath.ROOT,
            backend.format(),
            String.valueOf(e.getMessage()));
      }
      imports.putAll(backend.imports(table));
      addClass(binding, backend.serializer(binding));
    }
    byFormat.values().forEach(schema -> schemas.put(binding.file(schema.suffix()), schema.text()));
    addClass(binding, StateCodecClass.of(binding));
    addClass(binding, DefinitionClass.of(binding, byFormat));
  }

  public void addDdl(TableBinding binding) {
    schemas.put(binding.file(".sql"), CreateTable.of(binding.table(), Map.of()) + ";\n");
  }

  public void addClass(TableBinding binding, TypeSpec type) {
    String packageName = binding.table().packageName();
    sources.put(ClassName.get(packageName, type.name()), Frames.source(packageName, type));
  }

  Map<ClassName, String> sources() {
    return sources;
  }

  /** The schemas and the DDL, by path. */
  Map<String, String> schemas() {
    return schemas;
  }

  /** The files that the schemas import, by path. */
  Map<String, Supplier<String>> imports() {
    return imports;
  }
}
