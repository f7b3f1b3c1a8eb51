/**
 * What all generated classes share: their frame, and the code that walks records and collections,
 * with nulls, conversions and error paths. A format supplies only the statements that touch its
 * bytes.
 */
@NullMarked
package dev.flinktable.processor.source;

import org.jspecify.annotations.NullMarked;
