/** The SQL formats, which Flink finds by their names, and the DDL that uses them. */
@NullMarked
package dev.flinktable.flink.internal.sql;

import org.jspecify.annotations.NullMarked;
