/**
 * The annotation processor. A record goes one way: {@code mirror} and {@code analysis} read it into
 * a {@code binding}, each {@code format} checks it and generates its part, and {@code output}
 * writes the result.
 */
@NullMarked
package dev.flinktable.processor;

import org.jspecify.annotations.NullMarked;
