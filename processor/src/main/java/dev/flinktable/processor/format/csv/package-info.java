/** CSV's serializer, which only writes. */
@NullMarked
package dev.flinktable.processor.format.csv;

import org.jspecify.annotations.NullMarked;
