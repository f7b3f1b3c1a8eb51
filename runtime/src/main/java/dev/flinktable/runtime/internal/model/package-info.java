/**
 * The immutable description of a table that every module works from, and its one text form. Not for
 * users.
 */
@NullMarked
package dev.flinktable.runtime.internal.model;

import org.jspecify.annotations.NullMarked;
