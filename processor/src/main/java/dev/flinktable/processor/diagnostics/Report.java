package dev.flinktable.processor.diagnostics;

import dev.flinktable.processor.mirror.Mirrors;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/**
 * The diagnostics of one table, held until it is known that the table need not wait for a later
 * round.
 */
public final class Report {
  private record Entry(Problem problem, @Nullable Element element, String text) {}

  private final Set<Entry> entries = new LinkedHashSet<>();
  private boolean failed;

  public Report() {}

  public void add(Problem problem, Site site, Object... arguments) {
    if (problem.severity() == Problem.Severity.ERROR || !isSuppressed(problem, site.element())) {
      add(new Entry(problem, site.element(), problem.format(site.name(), arguments)));
    }
  }

  /** Adds a problem of the build, which has no place in the source. */
  public void addGeneral(Problem problem, Object... arguments) {
    add(new Entry(problem, null, problem.format("", arguments)));
  }

  private void add(Entry entry) {
    entries.add(entry);
    failed |= entry.problem().severity() == Problem.Severity.ERROR;
  }

  private static boolean isSuppressed(Problem problem, Element element) {
    for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
      SuppressWarnings suppressed = scope.getAnnotation(SuppressWarnings.class);
      if (suppressed != null && List.of(suppressed.value()).contains(problem.tag())) {
        return true;
      }
    }
    return false;
  }

  public boolean failed() {
    return failed;
  }

  public boolean has(Problem problem) {
    return entries.stream().anyMatch(entry -> entry.problem() == problem);
  }

  /** Prints reports, each message once, since several tables may nest one faulty record. */
  public static final class Printer {
    private final Messager messager;
    private final Set<Entry> printed = new HashSet<>();
    private boolean failed;

    public Printer(Messager messager) {
      this.messager = messager;
    }

    public void print(Report report) {
      failed |= report.failed;
      for (Entry entry : report.entries) {
        if (printed.add(entry)) {
          messager.printMessage(
              kind(entry.problem()), entry.text() + place(entry.element()), entry.element());
        }
      }
    }

    private static Diagnostic.Kind kind(Problem problem) {
      return switch (problem.severity()) {
        case ERROR -> Diagnostic.Kind.ERROR;
        case WARNING -> Diagnostic.Kind.WARNING;
        case NOTE -> Diagnostic.Kind.NOTE;
      };
    }

    /**
     * ECJ has no position for a record or its components, so there the message says where it is.
     */
    private static String place(@Nullable Element element) {
      if (element == null || Mirrors.isJavac(element)) {
        return "";
      }
      return element instanceof TypeElement type
          ? "\n  In " + type.getQualifiedName() + "."
          : place(element.getEnclosingElement());
    }

    /** Whether any error has been printed. */
    public boolean failed() {
      return failed;
    }
  }
}
