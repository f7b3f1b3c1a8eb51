/** A table as DDL. Not for users. */
@NullMarked
package dev.flinktable.runtime.internal.sql;

import org.jspecify.annotations.NullMarked;
