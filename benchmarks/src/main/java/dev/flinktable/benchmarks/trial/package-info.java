/** What a contender is to the harness: something to check, and then to time. */
@NullMarked
package dev.flinktable.benchmarks.trial;

import org.jspecify.annotations.NullMarked;
