package dev.flinktable.kafka;

import static dev.flinktable.kafka.Fixture.SUBJECT;
import static dev.flinktable.kafka.Fixture.framed;
import static dev.flinktable.kafka.Fixture.json;
import static dev.flinktable.kafka.Fixture.read;
import static dev.flinktable.kafka.Fixture.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Format;
import dev.flinktable.kafka.tables.People;
import dev.flinktable.kafka.tables.People_V1Table;
import dev.flinktable.kafka.tables.People_V2Table;
import dev.flinktable.runtime.RowFormatException;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON rows from others, under a schema that has renamed columns or forbids null. */
class JsonNamesTest {
  @AutoClose private final Fixture fixture = new Fixture();

  @FlinkTable(formats = Format.JSON)
  record Note(@Nullable String text) {}

  private People.V1 readAsOlder(String row) {
    int id = fixture.register(People_V2Table.INSTANCE, Format.JSON);
    return read(
        fixture.serde(People_V1Table.INSTANCE, Format.JSON), framed(id, json(row).getBytes(UTF_8)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\uFEFF", " \n"})
  void replacesKeysAndNothingThatLooksLikeThem(String start) {
    String row =
        "{'x':{'fullName':'é'}, 'full\\u004eame' : 'city', 'id':7, 'addresses':[{'city':null},{'city':'Å'}], 'byUse':{'city':{'city':'B'}}}";
    assertThat(readAsOlder(start + row))
        .isEqualTo(
            new People.V1(
                7,
                "city",
                List.of(new People.V1.Home(null), new People.V1.Home("Å")),
                Map.of("city", new People.V1.Home("B"))));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "[",
        "[1]",
        "{'fullName",
        "{'fullName':",
        "{'addresses':[{",
        "{'id':7,'addresses':[],'byUse':{}} 1"
      })
  void damageIsABadRow(String row) {
    assertThatThrownBy(() -> readAsOlder(row))
        .isExactlyInstanceOf(SerializationException.class)
        .hasCauseInstanceOf(RowFormatException.class);
  }

  @Test
  void nullIsNotWrittenWhereTheSchemaWantsTheKeyLeftOut() {
    fixture.registry.register(
        SUBJECT, Format.JSON, json("{'properties':{'text':{'type':'string'}}}"));
    assertThatThrownBy(
            () ->
                write(
                    fixture.latest(JsonNamesTest_NoteTable.INSTANCE, Format.JSON), new Note(null)))
        .isInstanceOf(SchemaMismatchException.class)
        .hasMessageContainingAll("`text`", "OMIT_NULL");
  }
}
