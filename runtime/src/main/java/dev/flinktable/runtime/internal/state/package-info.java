/**
 * The exact bytes that a row has in Flink's state and on its network. It knows nothing of Flink, so
 * that every table can have them.
 */
@NullMarked
package dev.flinktable.runtime.internal.state;

import org.jspecify.annotations.NullMarked;
