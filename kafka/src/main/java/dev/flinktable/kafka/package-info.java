/** Kafka serializers for a table's rows, with Confluent's framing and Schema Registry. */
@NullMarked
package dev.flinktable.kafka;

import org.jspecify.annotations.NullMarked;
