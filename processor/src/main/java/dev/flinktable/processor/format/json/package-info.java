/** JSON's checks and serializer. */
@NullMarked
package dev.flinktable.processor.format.json;

import org.jspecify.annotations.NullMarked;
