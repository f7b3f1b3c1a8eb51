/** CSV, which is only written. Not for users. */
@NullMarked
package dev.flinktable.runtime.internal.csv;

import org.jspecify.annotations.NullMarked;
