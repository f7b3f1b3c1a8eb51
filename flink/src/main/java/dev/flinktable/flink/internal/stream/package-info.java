/** Messages to records and back in a running job, with or without a registry. */
@NullMarked
package dev.flinktable.flink.internal.stream;

import org.jspecify.annotations.NullMarked;
