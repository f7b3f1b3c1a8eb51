package dev.flinktable.kafka.internal.config;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.runtime.internal.GeneratedSerializer;
import dev.flinktable.runtime.internal.GeneratedTable;
import dev.flinktable.runtime.internal.Internals;
import dev.flinktable.runtime.internal.model.Table;
import java.util.Objects;

/** A table in one of its formats. */
public record TableFormat<T>(
    GeneratedTable<T> definition, Format format, GeneratedSerializer<T> serializer) {
  /** Refuses a format that the table lacks, or that cannot be read. */
  static <T> TableFormat<T> of(TableDefinition<T> table, Format format) {
    GeneratedTable<T> definition = Internals.table(table);
    Objects.requireNonNull(format, "the format");
    return new TableFormat<>(
        definition, format, (GeneratedSerializer<T>) definition.serializer(format));
  }

  /** Returns the prefix and the row in one array. */
  public byte[] serialize(byte[] prefix, T row) {
    return Internals.serialize(serializer, prefix, row);
  }

  public Table model() {
    return Internals.model(definition);
  }

  public String schema() {
    return definition.schema(format);
  }

  /** The schema's name as Confluent's clients see it, which for a JSON Schema is its title. */
  public String schemaName() {
    return format == Format.JSON ? model().recordName() : model().qualifiedName();
  }
}
