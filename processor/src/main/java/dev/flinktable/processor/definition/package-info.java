/**
 * The generated classes that belong to no one format: the table's definition, and its key's record.
 */
@NullMarked
package dev.flinktable.processor.definition;

import org.jspecify.annotations.NullMarked;
