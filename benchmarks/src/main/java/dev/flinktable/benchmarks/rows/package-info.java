/** The records that are measured, and seeded rows of each. */
@NullMarked
package dev.flinktable.benchmarks.rows;

import org.jspecify.annotations.NullMarked;
