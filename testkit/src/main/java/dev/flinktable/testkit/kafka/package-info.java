/** A real Kafka broker and a stand-in for Schema Registry, both on loopback. */
@NullMarked
package dev.flinktable.testkit.kafka;

import org.jspecify.annotations.NullMarked;
