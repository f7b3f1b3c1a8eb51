package dev.flinktable.processor.binding;

import java.util.List;

/**
 * What generated classes must declare to sit beside their record without warnings.
 *
 * @param nullMarked whether the record is in JSpecify's scope, which generated code then opts out
 *     of
 * @param suppressedWarnings those that the user's own types would cause there, such as
 *     "deprecation"
 */
public record SourceStyle(boolean isPublic, boolean nullMarked, List<String> suppressedWarnings) {}
