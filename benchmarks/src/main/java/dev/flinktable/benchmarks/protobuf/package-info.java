/** The Protobuf contenders, each with the mapping between its own classes and the records. */
@NullMarked
package dev.flinktable.benchmarks.protobuf;

import org.jspecify.annotations.NullMarked;
