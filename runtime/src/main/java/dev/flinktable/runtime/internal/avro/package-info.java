/**
 * Avro's binary encoding. Only reading another writer's schema loads Apache Avro. Not for users.
 */
@NullMarked
package dev.flinktable.runtime.internal.avro;

import org.jspecify.annotations.NullMarked;
