/**
 * The command line: its commands, their options and what they print. Its classes are not for use as
 * a library.
 */
@NullMarked
package dev.flinktable.cli;

import org.jspecify.annotations.NullMarked;
