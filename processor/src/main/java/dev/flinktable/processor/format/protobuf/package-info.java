/** Protobuf's checks and serializer, both made from the layout that its schema is printed from. */
@NullMarked
package dev.flinktable.processor.format.protobuf;

import org.jspecify.annotations.NullMarked;
