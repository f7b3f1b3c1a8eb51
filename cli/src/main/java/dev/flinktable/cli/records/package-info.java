/** Writes the Java source of a record for a schema. */
@NullMarked
package dev.flinktable.cli.records;

import org.jspecify.annotations.NullMarked;
