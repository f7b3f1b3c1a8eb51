/** Holds each record against its lock file, and reports what the rules find. */
@NullMarked
package dev.flinktable.processor.evolution;

import org.jspecify.annotations.NullMarked;
