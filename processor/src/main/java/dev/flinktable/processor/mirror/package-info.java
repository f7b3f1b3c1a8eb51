/**
 * The compiler's view of types and annotations, made the same for every compiler, whether a record
 * comes from source or from a class file.
 */
@NullMarked
package dev.flinktable.processor.mirror;

import org.jspecify.annotations.NullMarked;
