/** Puts what was generated where it belongs: with the compiler, and in the schema directory. */
@NullMarked
package dev.flinktable.processor.output;

import org.jspecify.annotations.NullMarked;
