/**
 * Schemas that anyone wrote, read as Flink's types. This package holds the result, and what the
 * formats' readers share.
 */
@NullMarked
package dev.flinktable.schema.reader;

import org.jspecify.annotations.NullMarked;
