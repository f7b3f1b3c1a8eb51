/** The Avro contenders. */
@NullMarked
package dev.flinktable.benchmarks.avro;

import org.jspecify.annotations.NullMarked;
