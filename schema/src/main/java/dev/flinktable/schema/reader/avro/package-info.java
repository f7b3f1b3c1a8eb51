/** Avro schemas, read as Confluent's Flink reads them. */
@NullMarked
package dev.flinktable.schema.reader.avro;

import org.jspecify.annotations.NullMarked;
