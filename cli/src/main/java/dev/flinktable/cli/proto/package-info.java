/** Turns the text of Protobuf files into the descriptors that the schema reader takes. */
@NullMarked
package dev.flinktable.cli.proto;

import org.jspecify.annotations.NullMarked;
