/** Holds a registered schema against a record, before the first row goes by. Not for users. */
@NullMarked
package dev.flinktable.kafka.internal.check;

import org.jspecify.annotations.NullMarked;
