/**
 * Row types to schema text and back, and what may change between two versions. It knows no
 * compiler. The whole module is internal to flinktable, and not for users.
 */
@NullMarked
package dev.flinktable.schema;

import org.jspecify.annotations.NullMarked;
