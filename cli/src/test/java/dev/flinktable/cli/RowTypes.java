package dev.flinktable.cli;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.runtime.internal.Internals;
import dev.flinktable.runtime.internal.model.ArrayOf;
import dev.flinktable.runtime.internal.model.MapOf;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.runtime.internal.model.Type;

/** Row types, as a schema in some format can hold them. */
final class RowTypes {
  private RowTypes() {}

  static Row of(TableDefinition<?> table) {
    return Internals.model(table).row();
  }

  /** JSON and Avro keep neither the length nor the nullability of a text key. */
  static Type keptBy(Format format, Type type) {
    if (type instanceof Row row) {
      return row.withFields(
          row.fields().stream()
              .map(field -> field.withType(keptBy(format, field.type())))
              .toList());
    }
    if (type instanceof ArrayOf array) {
      return array.withElement(keptBy(format, array.element()));
    }
    if (type instanceof MapOf map) {
      Type key =
          format != Format.PROTOBUF && map.keyedByText()
              ? Scalar.STRING
              : keptBy(format, map.key());
      return map.withEntry(key, keptBy(format, map.value()));
    }
    return type;
  }
}
