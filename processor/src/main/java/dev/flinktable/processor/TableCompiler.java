package dev.flinktable.processor;

import dev.flinktable.processor.analysis.TableReader;
import dev.flinktable.processor.binding.TableBinding;
import dev.flinktable.processor.definition.KeyRecord;
import dev.flinktable.processor.diagnostics.Findings;
import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.processor.diagnostics.Report;
import dev.flinktable.processor.format.Backends;
import dev.flinktable.processor.format.FormatBackend;
import dev.flinktable.processor.mirror.Mirrors;
import dev.flinktable.processor.output.Artifacts;
import dev.flinktable.runtime.internal.model.Table;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.schema.FieldNumbers;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/** Takes one record from its declaration to all that is generated for it. */
final class TableCompiler {
  private final Mirrors mirrors;
  private final Map<String, String> recordsBySchemaName = new HashMap<>();

  TableCompiler(Mirrors mirrors) {
    this.mirrors = mirrors;
  }

  /** Returns nothing if the report has failed. */
  Optional<Artifacts> compile(TypeElement record, Report report) {
    Optional<TableReader.Result> read = TableReader.read(record, mirrors, report);
    if (read.isEmpty()) {
      return Optional.empty();
    }
    Findings findings = read.get().findings();
    TableBinding table = numbered(read.get().binding());
    Optional<TableBinding> key = read.get().binding().key().map(TableCompiler::numbered);
    check(table.table(), record, findings);
    if (report.failed()) {
      return Optional.empty();
    }
    Artifacts artifacts = new Artifacts();
    artifacts.addTable(table, findings);
    artifacts.addDdl(table);
    if (key.isPresent()) {
      artifacts.addClass(table, KeyRecord.of(table, key.get()));
      artifacts.addTable(key.get(), findings);
    }
    return report.failed() ? Optional.empty() : Optional.of(artifacts);
  }

  private static TableBinding numbered(TableBinding binding) {
    return binding.withTable(
        binding.table().withRow(FieldNumbers.byPosition(binding.table().row())));
  }

  private void check(Table table, TypeElement record, Findings findings) {
    for (FormatBackend backend : Backends.of(table)) {
      backend.check(table, findings);
      backend
          .dependency()
          .filter(dependency -> mirrors.find(dependency.className(), record).isEmpty())
          .ifPresent(
              dependency ->
                  findings.add(
                      Problem.MISSING_DEPENDENCY,
                      TypePath.ROOT,
                      dependency.name(),
                      dependency.coordinates()));
    }
    String name = record.getQualifiedName().toString();
    String first = recordsBySchemaName.computeIfAbsent(table.qualifiedName(), unused -> name);
    if (!first.equals(name)) {
      findings.add(Problem.SHARED_SCHEMA_NAME, TypePath.ROOT, table.qualifiedName(), first);
    }
  }
}
