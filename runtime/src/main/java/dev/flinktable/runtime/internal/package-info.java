/**
 * What generated code extends and calls, whatever the format. Not for users. Code that one release
 * generated must run on every later one, so what it calls here and in the formats' packages stays.
 */
@NullMarked
package dev.flinktable.runtime.internal;

import org.jspecify.annotations.NullMarked;
