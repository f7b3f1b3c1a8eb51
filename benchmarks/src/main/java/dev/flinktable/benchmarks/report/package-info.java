/** Saved results, and the tables and the chart that are made of them. */
@NullMarked
package dev.flinktable.benchmarks.report;

import org.jspecify.annotations.NullMarked;
