/**
 * Joins settings, framing, the registry and the schema check into one row's way in or out. Not for
 * users.
 */
@NullMarked
package dev.flinktable.kafka.internal;

import org.jspecify.annotations.NullMarked;
