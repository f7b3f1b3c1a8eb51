/** Protobuf's wire format, as generated serializers write and read it. Not for users. */
@NullMarked
package dev.flinktable.runtime.internal.protobuf;

import org.jspecify.annotations.NullMarked;
