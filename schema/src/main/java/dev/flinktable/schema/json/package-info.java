/** JSON Schema, as Confluent's Flink maps it. */
@NullMarked
package dev.flinktable.schema.json;

import org.jspecify.annotations.NullMarked;
