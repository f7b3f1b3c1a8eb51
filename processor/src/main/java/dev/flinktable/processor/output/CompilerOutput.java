package dev.flinktable.processor.output;

import com.palantir.javapoet.ClassName;
import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.processor.diagnostics.Report;
import dev.flinktable.processor.diagnostics.Site;
import dev.flinktable.processor.mirror.Mark;
import dev.flinktable.processor.mirror.Mirrors;
import dev.flinktable.runtime.internal.Generated;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.Filer;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * Hands a record's artifacts to the compiler, each with that record as its one originating element.
 */
public final class CompilerOutput {
  private static final String RESOURCES = "META-INF/flinktable/";

  private final Filer filer;
  private final Mirrors mirrors;
  private final Set<ClassName> written = new HashSet<>();

  public CompilerOutput(Filer filer, Mirrors mirrors) {
    this.filer = filer;
    this.mirrors = mirrors;
  }

  public void write(Artifacts artifacts, TypeElement record, Report report) {
    Optional<ClassName> taken =
        artifacts.sources().keySet().stream().filter(name -> isTaken(name, record)).findFirst();
    if (taken.isPresent()) {
      report.add(Problem.NAME_TAKEN, Site.of(record), taken.get().canonicalName());
      return;
    }
    written.addAll(artifacts.sources().keySet());
    try {
      for (Map.Entry<ClassName, String> source : artifacts.sources().entrySet()) {
        writeSource(source.getKey(), source.getValue(), record);
      }
      for (Map.Entry<String, String> schema : artifacts.schemas().entrySet()) {
        try (OutputStream out =
            filer
                .createResource(
                    StandardLocation.CLASS_OUTPUT, "", RESOURCES + schema.getKey(), record)
                .openOutputStream()) {
          out.write(schema.getValue().getBytes(StandardCharsets.UTF_8));
        }
      }
    } catch (IOException e) {
      report.add(
          Problem.CANNOT_WRITE,
          Site.of(record),
          "What is generated for " + record.getSimpleName(),
          e);
    }
  }

  private void writeSource(ClassName name, String source, TypeElement record) throws IOException {
    try (Writer out = filer.createSourceFile(name.canonicalName(), record).openWriter()) {
      out.write(source);
    }
  }

  /** What an earlier build generated may be on the class path, and is ours to replace. */
  private boolean isTaken(ClassName name, TypeElement record) {
    return written.contains(name)
        || mirrors
            .find(name.canonicalName(), record)
            .filter(found -> Mark.find(Mark.on(found), Generated.class).isEmpty())
            .isPresent();
  }
}
