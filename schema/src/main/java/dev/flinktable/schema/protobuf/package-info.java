/**
 * Protobuf, as Confluent's Flink maps it. {@link dev.flinktable.schema.protobuf.ProtoLayout}
 * decides once which messages and fields exist; the schema and the serializer are both made from
 * that.
 */
@NullMarked
package dev.flinktable.schema.protobuf;

import org.jspecify.annotations.NullMarked;
