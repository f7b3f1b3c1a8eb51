package dev.flinktable.processor.format.avro;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Source;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.avro.Schema;

/** Small tables in Avro, compiled together, each in the package {@code t}. */
final class AvroTables {
  private static final Pattern NAME = Pattern.compile("record (\\w+)");

  private final Compiled compiled;

  AvroTables(String... records) {
    compiled = Javac.clean(Stream.of(records).map(AvroTables::source).toArray(Source[]::new));
  }

  static Source source(String record) {
    String name = NAME.matcher(record).results().findFirst().orElseThrow().group(1);
    return Source.of(
        "t." + name, "@NullMarked @FlinkTable(formats = Format.AVRO) public " + record);
  }

  TableDefinition<Object> table(String name) {
    return compiled.table("t." + name);
  }

  Schema schema(String name) {
    return ApacheAvro.schema(table(name));
  }

  Object row(String name, Object... components) {
    return compiled.record("t." + name, components);
  }

  byte[] write(String name, Object... components) {
    return table(name).serializer(Format.AVRO).serialize(row(name, components));
  }

  Object read(String name, byte[] bytes) {
    return table(name).serializer(Format.AVRO).deserialize(bytes);
  }
}
