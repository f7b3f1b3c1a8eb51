/**
 * Numbers to decimal text and back, straight on bytes, exact and without allocation. Not for users.
 */
@NullMarked
package dev.flinktable.runtime.internal.number;

import org.jspecify.annotations.NullMarked;
