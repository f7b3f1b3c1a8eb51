/**
 * What the tests of several modules share: real compilations, random tables and rows, and protoc.
 */
@NullMarked
package dev.flinktable.testkit;

import org.jspecify.annotations.NullMarked;
