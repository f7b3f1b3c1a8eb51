/**
 * For records that must match a schema that someone else wrote. The {@code import} command writes
 * these annotations; a table that begins as a record needs none of them.
 */
@NullMarked
package dev.flinktable.annotations.foreign;

import org.jspecify.annotations.NullMarked;
