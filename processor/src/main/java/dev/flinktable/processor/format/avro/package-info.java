/** Avro's checks and serializer. */
@NullMarked
package dev.flinktable.processor.format.avro;

import org.jspecify.annotations.NullMarked;
