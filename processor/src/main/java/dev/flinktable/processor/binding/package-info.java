/**
 * How a table's Java types hold its Flink types. It is immutable and holds no compiler objects: the
 * analysis makes it, and the emitters see nothing else.
 */
@NullMarked
package dev.flinktable.processor.binding;

import org.jspecify.annotations.NullMarked;
