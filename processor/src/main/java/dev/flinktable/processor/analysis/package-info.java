/**
 * Reads a record into a binding, and finds what is wrong with it. Start at {@link
 * dev.flinktable.processor.analysis.TableReader}.
 */
@NullMarked
package dev.flinktable.processor.analysis;

import org.jspecify.annotations.NullMarked;
