/** Reads Confluent's settings and ours from a client's properties. Not for users. */
@NullMarked
package dev.flinktable.kafka.internal.config;

import org.jspecify.annotations.NullMarked;
