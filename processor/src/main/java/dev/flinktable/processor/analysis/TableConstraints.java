package dev.flinktable.processor.analysis;

import dev.flinktable.annotations.PrimaryKey;
import dev.flinktable.annotations.Watermark;
import dev.flinktable.processor.binding.Component;
import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.processor.diagnostics.Report;
import dev.flinktable.processor.diagnostics.Site;
import dev.flinktable.processor.mirror.Mark;
import dev.flinktable.processor.mirror.Mirrors;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.Kind;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.runtime.internal.model.Table;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads the primary key and the watermark from a table's own components. */
final class TableConstraints {
  private static final int MAX_WATERMARK_PRECISION = 3;

  /** Flink's planner allows three digits of days. */
  private static final Duration MAX_DELAY = Duration.ofDays(999);

  private final List<String> primaryKey = new ArrayList<>();
  private Table.@Nullable EventTime eventTime;
  private @Nullable String watermarkOwner;

  TableConstraints(TypeElement record, List<Component> components, Report report) {
    Map<String, Field> columns =
        components.stream().collect(Collectors.toMap(Component::name, Component::field));
    for (RecordComponentElement element : record.getRecordComponents()) {
      Site site = new Site(Mirrors.inSource(element), element.getSimpleName().toString());
      Field column = columns.get(site.name());
      if (column == null) {
        continue;
      }
      List<Mark> marks = Mark.on(element);
      try {
        Mark.find(marks, PrimaryKey.class).ifPresent(mark -> addKey(column));
        Mark.find(marks, Watermark.class)
            .ifPresent(mark -> setWatermark(site.name(), column, mark));
      } catch (Mistake mistake) {
        mistake.report(report, site);
      }
    }
  }

  List<String> primaryKey() {
    return primaryKey;
  }

  Table.@Nullable EventTime eventTime() {
    return eventTime;
  }

  private void addKey(Field column) {
    if (column.type().nullable()) {
      throw new Mistake(Problem.NULLABLE_KEY);
    }
    primaryKey.add(column.name());
  }

  private void setWatermark(String component, Field column, Mark mark) {
    if (watermarkOwner != null) {
      throw new Mistake(Problem.SECOND_WATERMARK, watermarkOwner);
    }
    watermarkOwner = component;
    if (!(column.type() instanceof Scalar type)
        || (type.kind() != Kind.TIMESTAMP && type.kind() != Kind.TIMESTAMP_LTZ)
        || type.size() > MAX_WATERMARK_PRECISION) {
      throw new Mistake(Problem.WATERMARK_TYPE, column.type().withNullable(true).sql());
    }
    String delay = mark.string("delay").orElse("PT0S");
    eventTime =
        new Table.EventTime(
            column.name(),
            parse(delay)
                .orElseThrow(() -> new Mistake(Problem.WATERMARK_DELAY, Names.show(delay))));
  }

  private static Optional<Duration> parse(String delay) {
    try {
      return Optional.of(Duration.parse(delay))
          .filter(
              parsed ->
                  !parsed.isNegative()
                      && parsed.compareTo(MAX_DELAY) <= 0
                      && parsed.toNanosPart() % 1_000_000 == 0);
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
  }
}
