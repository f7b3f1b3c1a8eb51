/** What the processor asks of a format. Each format is a package below this one. */
@NullMarked
package dev.flinktable.processor.format;

import org.jspecify.annotations.NullMarked;
