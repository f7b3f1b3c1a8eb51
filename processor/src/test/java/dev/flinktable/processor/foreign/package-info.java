/**
 * Records with foreign encodings, held against protoc, protobuf-java and a JSON Schema validator.
 */
@NullMarked
package dev.flinktable.processor.foreign;

import org.jspecify.annotations.NullMarked;
