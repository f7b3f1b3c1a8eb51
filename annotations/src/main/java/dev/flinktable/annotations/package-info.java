/**
 * What users write on a record to describe a table. Start at {@link
 * dev.flinktable.annotations.FlinkTable}.
 */
@NullMarked
package dev.flinktable.annotations;

import org.jspecify.annotations.NullMarked;
