package dev.flinktable.kafka.internal;

import dev.flinktable.kafka.internal.check.PayloadWriter;
import dev.flinktable.kafka.internal.framing.Framing;
import dev.flinktable.kafka.internal.framing.SchemaRef;
import org.jspecify.annotations.Nullable;

/** The schema that rows are written under, if any, and how. */
final class Target<T> {
  private final @Nullable SchemaRef schema;
  private final byte[] prefix;
  private final PayloadWriter<T> writer;

  Target(@Nullable SchemaRef schema, PayloadWriter<T> writer) {
    this.schema = schema;
    this.prefix = schema == null ? new byte[0] : Framing.prefix(schema);
    this.writer = writer;
  }

  @Nullable SchemaRef schema() {
    return schema;
  }

  byte[] write(T row) {
    return writer.write(prefix, row);
  }
}
