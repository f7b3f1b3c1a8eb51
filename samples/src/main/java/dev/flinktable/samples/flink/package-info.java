/**
 * From a plain Kafka producer, through a window in Flink SQL, to typed records in a DataStream job.
 */
@NullMarked
package dev.flinktable.samples.flink;

import org.jspecify.annotations.NullMarked;
