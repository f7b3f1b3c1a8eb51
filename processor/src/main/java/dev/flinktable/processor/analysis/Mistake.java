package dev.flinktable.processor.analysis;

import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.processor.diagnostics.Report;
import dev.flinktable.processor.diagnostics.Site;
import org.jspecify.annotations.Nullable;

/**
 * Ends the reading of one component, so that each mistake gives one error and the other components
 * go on.
 */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final @Nullable Problem problem;
  private final transient Object[] arguments;

  Mistake(@Nullable Problem problem, Object... arguments) {
    super(null, null, false, false);
    this.problem = problem;
    this.arguments = arguments;
  }

  /** For a component whose nested record has had its own errors reported. */
  static Mistake alreadyReported() {
    return new Mistake(null);
  }

  void report(Report report, Site site) {
    if (problem != null) {
      report.add(problem, site, arguments);
    }
  }
}
