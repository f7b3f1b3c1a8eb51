/** What may change between two versions of a table, and the lock that remembers them. */
@NullMarked
package dev.flinktable.schema.evolution;

import org.jspecify.annotations.NullMarked;
