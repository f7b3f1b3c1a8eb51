/**
 * The codec that every table gets for Flink's state, which unlike the formats changes and refuses
 * nothing.
 */
@NullMarked
package dev.flinktable.processor.state;

import org.jspecify.annotations.NullMarked;
