/** The command: it chooses trials, and runs their forks in turn. */
@NullMarked
package dev.flinktable.benchmarks.run;

import org.jspecify.annotations.NullMarked;
