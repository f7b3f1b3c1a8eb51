/** How a table looks in Avro: its layout, its names and its schema's text. */
@NullMarked
package dev.flinktable.schema.avro;

import org.jspecify.annotations.NullMarked;
