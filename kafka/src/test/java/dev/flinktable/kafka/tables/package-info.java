/** The tables that the tests write and read. */
@NullMarked
package dev.flinktable.kafka.tables;

import org.jspecify.annotations.NullMarked;
