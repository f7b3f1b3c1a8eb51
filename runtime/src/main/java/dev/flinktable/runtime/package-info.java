/** What a program uses at run time: a table's definition, and its serializers. */
@NullMarked
package dev.flinktable.runtime;

import org.jspecify.annotations.NullMarked;
