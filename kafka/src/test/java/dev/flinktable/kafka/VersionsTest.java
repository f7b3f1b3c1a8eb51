package dev.flinktable.kafka;

import static dev.flinktable.kafka.Fixture.idOf;
import static dev.flinktable.kafka.Fixture.read;
import static dev.flinktable.kafka.Fixture.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.annotations.Column;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Format;
import dev.flinktable.kafka.tables.Name;
import dev.flinktable.kafka.tables.People;
import dev.flinktable.kafka.tables.People_V1Table;
import dev.flinktable.kafka.tables.People_V2Table;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Older and newer versions of one table, in each direction. */
@ParameterizedClass
@EnumSource(names = {"PROTOBUF", "JSON", "AVRO"})
class VersionsTest {
  @Parameter Format format;

  @AutoClose private final Fixture fixture = new Fixture();

  @FlinkTable(formats = {Format.PROTOBUF, Format.JSON, Format.AVRO})
  record Renamed(String first, @Column(formerly = "last") String family) {}

  @FlinkTable(formats = {Format.PROTOBUF, Format.JSON, Format.AVRO})
  record Unrelated(@Column(number = 9) @Nullable String city) {}

  @Test
  void aNewerReaderReadsOlderRows() {
    byte[] bytes = write(fixture.serde(People_V1Table.INSTANCE, format), People.OLD);
    assertThat(read(fixture.serde(People_V2Table.INSTANCE, format), bytes)).isEqualTo(People.NEW);
  }

  @Test
  void anOlderReaderReadsNewerRows() {
    byte[] bytes = write(fixture.serde(People_V2Table.INSTANCE, format), People.NEW);
    assertThat(read(fixture.serde(People_V1Table.INSTANCE, format), bytes)).isEqualTo(People.OLD);
  }

  @Test
  void anOlderReaderRefusesOnlyTheRowThatOutgrowsIt() {
    People.V2 large = new People.V2(null, null, 1L << 40, List.of(), Map.of());
    byte[] bytes = write(fixture.serde(People_V2Table.INSTANCE, format), large);
    assertThatThrownBy(() -> read(fixture.serde(People_V1Table.INSTANCE, format), bytes))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("V1.id");
  }

  @Test
  void anOlderWriterWritesWhatTheNewerWould() {
    byte[] expected = write(fixture.serde(People_V2Table.INSTANCE, format), People.NEW);

    byte[] bytes = write(fixture.latest(People_V1Table.INSTANCE, format), People.OLD);

    assertThat(idOf(bytes)).isEqualTo(idOf(expected));
    assertThat(read(fixture.serde(People_V2Table.INSTANCE, format), bytes)).isEqualTo(People.NEW);
    assertThat(read(fixture.serde(People_V1Table.INSTANCE, format), bytes)).isEqualTo(People.OLD);
  }

  @Test
  void aRenamedColumnIsWrittenAsTheOlderSchemaHasIt() {
    byte[] expected = write(fixture.names(format), Name.SAMPLE);
    assertThat(
            write(
                fixture.latest(VersionsTest_RenamedTable.INSTANCE, format), new Renamed("A", "B")))
        .isEqualTo(expected);
  }

  @Test
  void aNewerWriterWaitsUntilItsColumnsAreRegistered() {
    fixture.register(People_V1Table.INSTANCE, format);
    assertThatThrownBy(() -> write(fixture.latest(People_V2Table.INSTANCE, format), People.NEW))
        .isInstanceOf(SchemaMismatchException.class)
        .hasMessageContainingAll("`email` is not in the schema", "`id` is stored as BIGINT");
  }

  @Test
  void anotherTableIsNotReadAsNulls() {
    byte[] bytes = write(fixture.names(format), Name.SAMPLE);
    assertThatThrownBy(
            () -> read(fixture.serde(VersionsTest_UnrelatedTable.INSTANCE, format), bytes))
        .isInstanceOf(SchemaMismatchException.class)
        .hasMessageContaining("none of the record's columns");
  }
}
