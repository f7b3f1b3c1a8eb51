/** A row in Flink's state and on its network, beside Flink's own serializer and Apache Fory. */
@NullMarked
package dev.flinktable.benchmarks.flink;

import org.jspecify.annotations.NullMarked;
