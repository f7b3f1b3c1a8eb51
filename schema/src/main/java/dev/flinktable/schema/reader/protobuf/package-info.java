/** Protobuf descriptors, read as Confluent's Flink reads them. */
@NullMarked
package dev.flinktable.schema.reader.protobuf;

import org.jspecify.annotations.NullMarked;
