package dev.flinktable.kafka.tables;

import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Format;

/** Two columns that nothing but their names tells apart. */
@FlinkTable(formats = {Format.PROTOBUF, Format.JSON, Format.AVRO})
public record Name(String first, String last) {
  public static final Name SAMPLE = new Name("A", "B");
}
