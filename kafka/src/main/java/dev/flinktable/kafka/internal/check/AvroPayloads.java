package dev.flinktable.kafka.internal.check;

import dev.flinktable.kafka.SchemaMismatchException;
import dev.flinktable.kafka.internal.config.TableFormat;
import dev.flinktable.kafka.internal.registry.RegisteredSchema;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.internal.avro.AvroResolver;
import dev.flinktable.runtime.internal.avro.AvroRewriter;
import dev.flinktable.runtime.internal.model.Row;
import java.util.List;

/** Rows under another Avro schema. Nothing else here leads to Apache Avro, which is optional. */
final class AvroPayloads {
  private AvroPayloads() {}

  static <T> PayloadReader<T> reader(
      TableFormat<T> table, RegisteredSchema schema, String verdict) {
    try {
      AvroResolver<T> resolver =
          AvroResolver.of(
              table.definition(), schema.text(), List.copyOf(schema.references().values()));
      if (!mayShareAColumn(schema, table.model().row())) {
        throw new SchemaMismatchException(verdict + ": " + Alignment.NO_SHARED_COLUMN, null);
      }
      return resolver::deserialize;
    } catch (RowFormatException e) {
      throw new SchemaMismatchException(verdict + ": " + e.getMessage(), e);
    }
  }

  /** By Avro's rules, a record of nullable columns reads any other record, as nulls. */
  private static boolean mayShareAColumn(RegisteredSchema schema, Row own) {
    try {
      return new Alignment(ForeignSchemas.read(schema, List.of()), own).sharesAColumn();
    } catch (SchemaMismatchException notATable) {
      return true; // The resolver can skip columns that Flink cannot hold.
    }
  }

  static <T> PayloadWriter<T> writer(
      TableFormat<T> table, RegisteredSchema schema, String verdict) {
    try {
      return AvroRewriter.of(
              table.definition(), schema.text(), List.copyOf(schema.references().values()))
          ::serialize;
    } catch (RowFormatException e) {
      throw new SchemaMismatchException(verdict + ": " + e.getMessage(), e);
    }
  }
}
