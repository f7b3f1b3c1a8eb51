/**
 * The JSON contenders, each set to write what we write: every null, and instants as epoch
 * milliseconds.
 */
@NullMarked
package dev.flinktable.benchmarks.json;

import org.jspecify.annotations.NullMarked;
