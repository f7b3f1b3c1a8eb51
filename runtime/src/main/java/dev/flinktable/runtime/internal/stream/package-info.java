/**
 * Streams of rows, for the formats that frame a row by its length or end it with a delimiter. Not
 * for users.
 */
@NullMarked
package dev.flinktable.runtime.internal.stream;

import org.jspecify.annotations.NullMarked;
