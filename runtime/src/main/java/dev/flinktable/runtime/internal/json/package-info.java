/** JSON, as generated serializers write and read it. Not for users. */
@NullMarked
package dev.flinktable.runtime.internal.json;

import org.jspecify.annotations.NullMarked;
