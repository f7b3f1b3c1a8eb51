/** The schemas for the source and the sink of Flink's Kafka connector. */
@NullMarked
package dev.flinktable.flink.internal.connector;

import org.jspecify.annotations.NullMarked;
