/** The client of Schema Registry's REST API. Not for users. */
@NullMarked
package dev.flinktable.kafka.internal.registry;

import org.jspecify.annotations.NullMarked;
