/** The records that the tests use, and their ways to a cluster and a broker. */
@NullMarked
package dev.flinktable.flink.tables;

import org.jspecify.annotations.NullMarked;
