/** The tables whose generated serializers are tested and fuzzed. */
@NullMarked
package dev.flinktable.fuzz;

import org.jspecify.annotations.NullMarked;
