/** A table's record in Apache Flink: in streams, in state, in the Table API, and in SQL. */
@NullMarked
package dev.flinktable.flink;

import org.jspecify.annotations.NullMarked;
