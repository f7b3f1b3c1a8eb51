/** A producer and a consumer of orders, with Confluent's framing and Schema Registry. */
@NullMarked
package dev.flinktable.samples.kafka;

import org.jspecify.annotations.NullMarked;
