package dev.flinktable.kafka;

import static dev.flinktable.kafka.Fixture.SUBJECT;
import static dev.flinktable.kafka.Fixture.framed;
import static dev.flinktable.kafka.Fixture.json;
import static dev.flinktable.kafka.Fixture.read;
import static dev.flinktable.kafka.Fixture.write;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.annotations.Column;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.annotations.Format;
import dev.flinktable.annotations.foreign.Encoded;
import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.testkit.kafka.FakeRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Writing under a JSON Schema in which a key may be null, but must be there. */
class RequiredKeysTest {
  private static final String TEXT = "'text':{'type':['string','null']}";
  private static final String WITH_MORE =
      "{'properties':{" + TEXT + ",'more':{'type':['string','null']}},'required':['more']}";

  @AutoClose private final Fixture fixture = new Fixture();

  @FlinkTable(formats = Format.JSON)
  record Memo(@Nullable String text) {}

  @FlinkTable(formats = Format.JSON)
  record Terse(@Encoded(Encoding.OMIT_NULL) @Nullable String text) {}

  @FlinkTable(formats = Format.JSON)
  record Memos(List<Memo> notes) {}

  @FlinkTable(formats = Format.JSON)
  record Post(@Encoded(Encoding.UNION) Body body) {
    record Body(
        @Column(name = "connect_union_field_0") @Nullable String plain,
        @Column(name = "connect_union_field_1") @Nullable Memo note) {}
  }

  private int register(String schema, FakeRegistry.Reference... references) {
    return fixture.registry.register(SUBJECT, Format.JSON, json(schema), references);
  }

  private <T> void assertRefused(TableDefinition<T> table, T row, String path) {
    assertThatThrownBy(() -> write(fixture.latest(table, Format.JSON), row))
        .isInstanceOf(SchemaMismatchException.class)
        .hasMessageContainingAll(path, "is required");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type':['null','integer']}",
        "{'oneOf':[{'type':'null'},{'type':'string'}]}",
        "{'anyOf':[{'const':null},{'type':'string'},{'type':'boolean'}]}",
        "{'enum':['a',null]}"
      })
  void aRecordThatLacksTheColumnIsRefusedAndStillReads(String more) {
    int id =
        register(
            "{'properties':{" + TEXT + ",'more':" + more + "},'allOf':[{'required':['more']}]}");

    assertRefused(RequiredKeysTest_MemoTable.INSTANCE, new Memo("a"), "`more`");
    byte[] row = framed(id, json("{'text':'a','more':null}").getBytes(UTF_8));
    assertThat(read(fixture.serde(RequiredKeysTest_MemoTable.INSTANCE, Format.JSON), row))
        .isEqualTo(new Memo("a"));
  }

  @Test
  void aRecordMustWriteItsNull() {
    int id =
        register(
            "{'properties':{" + TEXT + ",'type':{'type':['string','null']}},'required':['text']}");

    assertRefused(RequiredKeysTest_TerseTable.INSTANCE, new Terse(null), "`text`");
    assertThat(
            write(fixture.latest(RequiredKeysTest_MemoTable.INSTANCE, Format.JSON), new Memo(null)))
        .isEqualTo(framed(id, json("{'text':null}").getBytes(UTF_8)));
  }

  @Test
  void theKeyIsFoundInAnotherDocument() {
    fixture.registry.register("note", Format.JSON, json(WITH_MORE));
    register(
        "{'properties':{'notes':{'items':{'$ref':'note.json'}}},'required':['notes']}",
        new FakeRegistry.Reference("note.json", "note"));

    assertRefused(RequiredKeysTest_MemosTable.INSTANCE, new Memos(List.of()), "`notes[].more`");
  }

  @Test
  void theKeyIsFoundInAUnion() {
    register(
        "{'properties':{'body':{'oneOf':[{'type':'string'},"
            + WITH_MORE
            + "]}},'required':['body']}");

    assertRefused(RequiredKeysTest_PostTable.INSTANCE, new Post(new Post.Body("a", null)), "`body");
  }
}
