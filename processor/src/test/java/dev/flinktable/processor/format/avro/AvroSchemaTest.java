package dev.flinktable.processor.format.avro;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Locations;
import dev.flinktable.testkit.Plain;
import dev.flinktable.testkit.RandomRows;
import dev.flinktable.testkit.Scratch;
import dev.flinktable.testkit.Source;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.generic.GenericRecord;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AvroSchemaTest {
  private static final String READING =
      """
      /** @param sensor where it was measured */
      @NullMarked
      @FlinkTable(formats = Format.AVRO)
      public record Reading(String sensor, @Precision(6) Instant at, @Nullable Double value) {}
      """;

  private static final AvroTables TABLES =
      new AvroTables(
          """
      record Twins(Map<Integer, Flag> byInt, Map<LocalDate, Map<Long, Text>> byDay, A a, Text a_b, @Binary(2) byte[] byDay_entry) {
        public record A(Flag b) {}
        public record Flag(boolean on) {}
        public record Text(String text) {}
      }""",
          """
      record Hostile(List<String> size, Map<String, Integer> count, int index, int in, int out, String row, Kind AvroEnum, Optional<AvroReader> read) {
        @Encoded(Encoding.ENUM) public enum Kind { @Symbol(name = "null") $, INSTANCE }
        public record AvroReader(@Nullable AvroWriter write) {}
        public record AvroWriter(long[] elements) {}
      }""",
          IntStream.range(0, 250)
              .mapToObj(
                  i ->
                      List.of("@Nullable String", "Instant", "List<Integer>").get(i % 3) + " c" + i)
              .collect(Collectors.joining(", ", "record Wide(", ") {}")));

  @Test
  void writesTheSchemaFile() {
    Compiled compiled = Javac.clean(Source.of("lab.Reading", READING));
    String text = Scratch.read(compiled.schemas().resolve("lab/Reading.avsc"));
    Schema schema = ApacheAvro.parse(text);

    assertThat(compiled.table("lab.Reading").schema(Format.AVRO)).isEqualTo(text);
    assertThat(schema.getField("sensor").doc()).isEqualTo("where it was measured");
    assertThat(schema)
        .isEqualTo(
            ApacheAvro.parse(
                """
        {"type": "record", "name": "Reading", "namespace": "lab", "fields": [
          {"name": "sensor", "type": "string"},
          {"name": "at", "type": {"type": "long", "logicalType": "timestamp-micros"}},
          {"name": "value", "type": ["null", "double"], "default": null}]}
        """));
  }

  @Test
  void typesThatWantOneNameEachKeepTheirOwn() {
    Schema schema = TABLES.schema("Twins");
    Schema first = schema.getField("byInt").schema().getElementType();
    Schema second = schema.getField("byDay").schema().getElementType();

    assertThat(first.getFullName()).isEqualTo("io.confluent.connect.avro.MapEntry");
    assertThat(second.getFullName()).isEqualTo("t.Twins_byDay_entry");
    assertThat(second.getProp("connect.internal.type")).isEqualTo("MapEntry");
    assertThat(second.getField("key").schema().getLogicalType().getName()).isEqualTo("date");
    assertThat(schema.getField("a").schema().getField("b").schema().getName())
        .isEqualTo("Twins_a_b");
    assertThat(schema.getField("a_b").schema().getName()).isEqualTo("Twins_a_b_2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Twins", "Wide", "Hostile"})
  void awkwardRecordsRoundTripThroughApacheAvro(String name) {
    TableDefinition<Object> table = TABLES.table(name);
    Schema schema = TABLES.schema(name);
    for (Object row : new RandomRows(1).next(table, 10)) {
      GenericRecord datum =
          ApacheAvro.read(schema, schema, table.serializer(Format.AVRO).serialize(row));

      assertThat(Plain.of(TABLES.read(name, ApacheAvro.write(schema, datum))))
          .isEqualTo(Plain.of(row));
    }
  }

  @Test
  void aRegistrysCheckAcceptsARenamedRowAndANewMapBeforeTheOld(@TempDir Path locks) {
    String nested = " { public record P(@Binary(2) byte[] x) {} }";
    Schema before = compile(locks, "record T(@Nullable P old, Map<Integer, P> m)" + nested);
    Schema after =
        compile(
            locks,
            "record T(@Nullable Map<Long, P> added, @Nullable @Column(formerly = \"old\") P now, Map<Integer, P> m)"
                + nested);

    assertThat(after.getField("now").aliases()).containsExactly("old");
    assertThat(
            SchemaCompatibility.checkReaderWriterCompatibility(after, before)
                .getResult()
                .getIncompatibilities())
        .isEmpty();
  }

  private static Schema compile(Path locks, String record) {
    // Only a table with Protobuf keeps numbers, which tell its older columns from its newer.
    String table = "@NullMarked @FlinkTable(formats = {Format.AVRO, Format.PROTOBUF}) public ";
    return ApacheAvro.schema(
        new Javac()
            .schemaDir(locks)
            .compile(Source.of("t.T", table + record))
            .requireClean()
            .table("t.T"));
  }

  @Test
  void reportsWhatAvroCannotCarryAtTheComponent() {
    Compiled compiled =
        new Javac()
            .compile(
                AvroTables.source(
                    """
        record Bad(
            @Precision(6) LocalTime clock,
            List<@Precision(9) Instant> moments,
            @Column(name = "a-b") int dash,
            Kind kind,
            U union) {
          @Encoded(Encoding.ENUM) public enum Kind { @Symbol(name = "1st") FIRST }
          @Encoded(Encoding.UNION) public record U(
              @Nullable Integer number,
              @Nullable LocalDate day) {}
        }"""));

    assertThat(compiled.errors())
        .extracting(Object::toString)
        .satisfiesExactlyInAnyOrder(
            error -> assertThat(error).contains(":2: [flinktable:format-precision]", "at most 3"),
            error -> assertThat(error).contains(":3: [flinktable:format-precision]", "at most 6"),
            error -> assertThat(error).contains(":4: [flinktable:format-name]", "a-b"),
            error -> assertThat(error).contains(":5: [flinktable:format-name]", "1st"),
            error ->
                assertThat(error)
                    .contains(
                        ":6: [flinktable:format-encoding]", "holds one int", "day", "number"));
  }

  @Test
  void reportsThatApacheAvroIsMissing() {
    String withoutAvro =
        Stream.of(TableDefinition.class, Format.class, NullMarked.class)
            .map(type -> Locations.of(type).toString())
            .collect(Collectors.joining(File.pathSeparator));

    Compiled compiled =
        new Javac().options("-cp", withoutAvro).compile(Source.of("lab.Reading", READING));

    assertThat(compiled.errors())
        .singleElement()
        .asString()
        .contains("[flinktable:missing-dependency]", "org.apache.avro:avro");
  }
}
