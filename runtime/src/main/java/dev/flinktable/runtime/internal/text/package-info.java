/**
 * A table as text, a line for each type. Generated definitions, lock files and Flink's state
 * snapshots all hold this form, so whatever a release has written must stay readable. Not for
 * users.
 */
@NullMarked
package dev.flinktable.runtime.internal.text;

import org.jspecify.annotations.NullMarked;
