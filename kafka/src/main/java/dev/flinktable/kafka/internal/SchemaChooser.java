package dev.flinktable.kafka.internal;

import dev.flinktable.annotations.Format;
import dev.flinktable.kafka.RegistryUnavailableException;
import dev.flinktable.kafka.SchemaMismatchException;
import dev.flinktable.kafka.internal.check.SchemaCheck;
import dev.flinktable.kafka.internal.config.Settings;
import dev.flinktable.kafka.internal.config.Side;
import dev.flinktable.kafka.internal.config.SubjectStrategy;
import dev.flinktable.kafka.internal.config.TableFormat;
import dev.flinktable.kafka.internal.framing.Framing;
import dev.flinktable.kafka.internal.framing.SchemaRef;
import dev.flinktable.kafka.internal.registry.RegistryClient;
import dev.flinktable.schema.protobuf.ProtoImports;
import java.lang.System.Logger.Level;
import java.util.List;
import java.util.OptionalInt;
import org.apache.kafka.common.errors.SerializationException;

/** Decides which id rows are written under, with Confluent's order of precedence. */
final class SchemaChooser {
  private static final int NO_ID = -1;

  private final RegistryClient registry;
  private final SchemaCheck check;
  private final Side side;
  private final SubjectStrategy strategy;
  private final boolean autoRegister;
  private final boolean normalize;
  private final boolean useLatest;
  private final int useId;

  SchemaChooser(Settings settings, Side side) {
    this.registry = new RegistryClient(settings);
    this.check = new SchemaCheck(settings);
    this.side = side;
    this.strategy = SubjectStrategy.of(settings, side);
    this.autoRegister = settings.flag("auto.register.schemas", true);
    this.normalize = settings.flag("normalize.schemas", false);
    this.useLatest = settings.flag("use.latest.version", false);
    this.useId = settings.number("use.schema.id", NO_ID, NO_ID);
  }

  <T> Target<T> choose(TableFormat<T> table, String topic) {
    if (!autoRegister && useId != NO_ID) {
      return chosen(table, useId, "use.schema.id");
    }
    String subject = strategy.subject(topic, side, table.schemaName());
    if (!autoRegister && useLatest) {
      return chosen(
          table, registry.latestId(subject), "use.latest.version of subject '" + subject + "'");
    }
    int id = autoRegister ? register(table, subject) : lookUp(table, subject);
    List<Integer> indexes = table.format() == Format.PROTOBUF ? Framing.FIRST_MESSAGE : List.of();
    return new Target<>(SchemaRef.ofId(id).withIndexes(indexes), table::serialize);
  }

  private <T> Target<T> chosen(TableFormat<T> table, int id, String by) {
    SchemaRef ref = SchemaRef.ofId(id);
    try {
      SchemaCheck.Writing<T> writing = check.writer(table, registry.schemaToWrite(ref));
      return new Target<>(ref.withIndexes(writing.indexes()), writing.writer());
    } catch (RegistryUnavailableException e) {
      throw new RegistryUnavailableException(
          by + " chose " + ref + ", but " + e.getMessage(), e.getCause());
    } catch (SerializationException e) {
      throw new SchemaMismatchException(
          by + " chose " + ref + ", but " + e.getMessage(), e.getCause());
    }
  }

  private int register(TableFormat<?> table, String subject) {
    if (useLatest || useId != NO_ID) {
      System.getLogger(SchemaChooser.class.getName())
          .log(
              Level.WARNING,
              "use.latest.version and use.schema.id have no effect unless auto.register.schemas is false");
    }
    List<String> spellings = spellings(table);
    // If a pipeline has registered the file, its other spelling would be a needless new version.
    for (String other : spellings.subList(1, spellings.size())) {
      OptionalInt id = registry.lookUp(subject, table.format(), other, normalize);
      if (id.isPresent()) {
        return id.getAsInt();
      }
    }
    return registry.register(subject, table.format(), spellings.get(0), normalize);
  }

  private int lookUp(TableFormat<?> table, String subject) {
    for (boolean normalized : List.of(normalize, !normalize)) {
      for (String text : spellings(table)) {
        OptionalInt id = registry.lookUp(subject, table.format(), text, normalized);
        if (id.isPresent()) {
          return id.getAsInt();
        }
      }
    }
    throw new SchemaMismatchException(
        "the "
            + table.format()
            + " schema of "
            + table.model().recordName()
            + " is not registered under subject '"
            + subject
            + "', and auto.register.schemas is false. Register the record's schema file, from"
            + " META-INF/flinktable in its jar, under that subject; or set use.latest.version=true to write"
            + " under the schema that is there; or set auto.register.schemas=true",
        null);
  }

  /**
   * Confluent's own tools leave out the import of its options, protoc needs it, and the registry
   * takes the two for different schemas. Confluent's spelling comes first.
   */
  private static List<String> spellings(TableFormat<?> table) {
    String file = table.schema();
    String withoutImport = file.replace("\nimport \"" + ProtoImports.META + "\";\n", "\n");
    return withoutImport.equals(file) ? List.of(file) : List.of(withoutImport, file);
  }

  void close() {
    registry.close();
  }
}
