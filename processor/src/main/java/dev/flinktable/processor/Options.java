package dev.flinktable.processor;

import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.processor.diagnostics.Report;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** The processor's options, which the compiler takes as {@code -Aname=value}. */
final class Options {
  static final String SCHEMA_DIR = "flinktable.schemaDir";
  static final Set<String> ALL = Set.of(SCHEMA_DIR);

  private static final String SCHEMA_DIR_FIX =
      "Write, for example: -A" + SCHEMA_DIR + "=src/main/schemas";

  private Options() {}

  static Optional<Path> schemaDirectory(Map<String, String> options, Report report) {
    if (!options.containsKey(SCHEMA_DIR)) {
      return Optional.empty();
    }
    String directory = Objects.requireNonNullElse(options.get(SCHEMA_DIR), "");
    try {
      if (!directory.isBlank()) {
        return Optional.of(Path.of(directory).toAbsolutePath());
      }
      report.addGeneral(Problem.BAD_OPTION, SCHEMA_DIR, "it names no directory", SCHEMA_DIR_FIX);
    } catch (InvalidPathException e) {
      report.addGeneral(Problem.BAD_OPTION, SCHEMA_DIR, e.getReason(), SCHEMA_DIR_FIX);
    }
    return Optional.empty();
  }
}
