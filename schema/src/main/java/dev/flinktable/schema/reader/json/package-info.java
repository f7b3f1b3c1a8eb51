/** JSON Schema, read as Confluent's Flink reads it. */
@NullMarked
package dev.flinktable.schema.reader.json;

import org.jspecify.annotations.NullMarked;
