/**
 * Finds and decodes schema files, hands them to a reader, and traces its findings back to lines.
 */
@NullMarked
package dev.flinktable.cli.input;

import org.jspecify.annotations.NullMarked;
