package dev.flinktable.benchmarks.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flinktable.benchmarks.trial.Trial;
import dev.flinktable.benchmarks.trial.TrialId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * What one run of the command measured.
 *
 * @param java the JVM's feature release
 * @param conditions the JVM, the machine and the settings, as a sentence
 */
public record Results(
    int java, String conditions, List<Fork> forks, List<Compilation> compilations) {
  private static final ObjectMapper JSON = new ObjectMapper();

  /**
   * One JVM's figures for one trial, by the row.
   *
   * @param settled false if it was still getting faster while it was measured
   */
  public record Fork(
      TrialId trial, double nanos, double allocated, boolean settled, Trial.Sizes sizes) {}

  /** The time that one JVM spent in the processor. */
  public record Compilation(int tables, double millis) {}

  public static Results read(Path file) throws IOException {
    return JSON.readValue(file.toFile(), Results.class);
  }

  public void write(Path file) throws IOException {
    Files.createDirectories(file.toAbsolutePath().getParent());
    JSON.writerWithDefaultPrettyPrinter().writeValue(file.toFile(), this);
  }
}
