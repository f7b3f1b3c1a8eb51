package dev.flinktable.kafka.internal.check;

import dev.flinktable.annotations.Format;
import dev.flinktable.kafka.SchemaMismatchException;
import dev.flinktable.kafka.internal.config.TableFormat;
import dev.flinktable.kafka.internal.framing.Framing;
import dev.flinktable.kafka.internal.registry.RegisteredSchema;
import java.util.List;

/** Decides whether a registered schema and a record may meet. */
public final class SchemaCheck {
  private SchemaCheck() {}

  /** Returns the reader of a schema's rows, or refuses the schema. */
  public static <T> PayloadReader<T> reader(
      TableFormat<T> table, RegisteredSchema schema, List<Integer> indexes) {
    requireFormat(table, schema);
    return table.serializer()::deserialize;
  }

  /** Returns the message indexes to write the record's rows with, or refuses the schema. */
  public static List<Integer> indexesToWrite(TableFormat<?> table, RegisteredSchema schema) {
    requireFormat(table, schema);
    return table.format() == Format.PROTOBUF ? Framing.FIRST_MESSAGE : List.of();
  }

  private static void requireFormat(TableFormat<?> table, RegisteredSchema schema) {
    if (!schema.type().equals(table.format().name())) {
      throw new SchemaMismatchException(
          "the schema is " + schema.type() + ", and this serde is for " + table.format(), null);
    }
  }
}
