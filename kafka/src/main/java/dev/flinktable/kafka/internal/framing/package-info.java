/** Confluent's wire format, which says what schema a payload has. Not for users. */
@NullMarked
package dev.flinktable.kafka.internal.framing;

import org.jspecify.annotations.NullMarked;
