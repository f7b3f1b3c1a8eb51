/** One record, and a file of its rows taken from JSON to Protobuf and back. */
@NullMarked
package dev.flinktable.samples.orders;

import org.jspecify.annotations.NullMarked;
