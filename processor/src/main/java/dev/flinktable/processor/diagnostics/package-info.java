/** Every error and warning that the processor gives, and how they reach the compiler. */
@NullMarked
package dev.flinktable.processor.diagnostics;

import org.jspecify.annotations.NullMarked;
