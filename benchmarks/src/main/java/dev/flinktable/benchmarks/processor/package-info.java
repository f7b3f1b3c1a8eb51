/** The time that the annotation processor adds to a build. */
@NullMarked
package dev.flinktable.benchmarks.processor;

import org.jspecify.annotations.NullMarked;
