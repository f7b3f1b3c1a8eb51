package dev.flinktable.processor.diagnostics;

import dev.flinktable.runtime.internal.model.TypePath;
import java.util.Map;
import java.util.Objects;

/** Lets code that knows only the table's model report a problem at a column. */
public final class Findings {
  private final Report report;
  private final Site table;
  private final Map<TypePath, Site> columns;

  public Findings(Report report, Site table, Map<TypePath, Site> columns) {
    this.report = report;
    this.table = table;
    this.columns = Map.copyOf(columns);
  }

  /** Reports at the innermost component that the path passes through, or else at the record. */
  public void add(Problem problem, TypePath path, Object... arguments) {
    report.add(problem, site(path), arguments);
  }

  /** What a message calls the component at a path. */
  public String name(TypePath path) {
    return site(path).name();
  }

  public boolean failed() {
    return report.failed();
  }

  private Site site(TypePath path) {
    return path.steps().isEmpty()
        ? table
        : Objects.requireNonNullElseGet(columns.get(path), () -> site(path.parent()));
  }
}
