/** Between records and the rows of Flink's Table API. */
@NullMarked
package dev.flinktable.flink.internal.table;

import org.jspecify.annotations.NullMarked;
