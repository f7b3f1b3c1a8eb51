package dev.flinktable.processor.foreign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.schema.reader.Documents;
import dev.flinktable.schema.reader.json.JsonSchemaReader;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Source;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Enums, unions and omitted nulls in JSON, against a validator. */
class JsonEncodingsTest {
  private static final String ORIGINAL =
      """
      {"type": "object", "required": ["d"], "properties": {
        "a": {"enum": ["sale", "", "re fund"]},
        "b": {"oneOf": [{"type": "string"}, {"type": "integer"}, {"type": "boolean"}]},
        "c": {"anyOf": [{"type": "null"}, {"type": "number"}, {"type": "integer"}]},
        "d": {"type": "array", "items": {"oneOf": [
          {"type": "object", "required": ["kind"],
           "properties": {"kind": {"enum": ["cat"]}, "lives": {"type": "integer"}}},
          {"type": "object", "required": ["kind"],
           "properties": {"kind": {"enum": ["dog"]}, "tricks": {"type": "array", "items": {"type": "string"}}}}]}}}}
      """;

  private static final Compiled COMPILED =
      Javac.clean(
          Source.of(
              "shop.Event",
              """
              @NullMarked @FlinkTable(formats = Format.JSON)
              record Event(
                  @Nullable @Encoded(Encoding.OMIT_NULL) Kind a,
                  Optional<@Encoded(Encoding.OMIT_NULL) Reference> b,
                  @Nullable Amount c,
                  List<Pet> d) {
                @Encoded(Encoding.ENUM)
                enum Kind { @Symbol(name = "sale") SALE, @Symbol(name = "") NONE, @Symbol(name = "re fund") REFUND }
                @Encoded(Encoding.UNION)
                record Reference(
                    @Column(name = "connect_union_field_0") @Nullable String text,
                    @Column(name = "connect_union_field_1") OptionalLong id,
                    @Column(name = "connect_union_field_2") Optional<Boolean> flag) {}
                @Encoded(Encoding.UNION)
                record Amount(
                    @Column(name = "connect_union_field_0") @Nullable Double real,
                    @Column(name = "connect_union_field_1") @Nullable Long whole) {}
                @Encoded(Encoding.UNION)
                record Pet(
                    @Column(name = "connect_union_field_0") @Nullable Cat cat,
                    @Column(name = "connect_union_field_1") @Nullable Dog dog) {}
                record Cat(IsCat kind, @Nullable @Encoded(Encoding.OMIT_NULL) Long lives) {}
                record Dog(IsDog kind, @Nullable @Encoded(Encoding.OMIT_NULL) List<String> tricks) {}
                @Encoded(Encoding.ENUM) enum IsCat { cat }
                @Encoded(Encoding.ENUM) enum IsDog { dog }
              }
              """));
  private static final TableDefinition<Object> TABLE = COMPILED.table("shop.Event");
  private static final TableSerializer<Object> JSON = TABLE.serializer(Format.JSON);
  private static final List<Schema> SCHEMAS =
      Stream.of(ORIGINAL, TABLE.schema(Format.JSON))
          .map(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)::getSchema)
          .toList();

  private static Object read(String json) {
    return JSON.deserialize(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  private static String write(Object row) {
    return new String(JSON.serialize(row), StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'c':null,'d':[]}",
        "{'a':'','c':1,'d':[]}",
        "{'b':'12','c':1.0,'d':[{'kind':'dog'},{'kind':'cat'}]}",
        "{'a':'re fund','b':12,'c':-2.5,'d':[{'kind':'cat','lives':9}]}",
        "{'a':'sale','b':false,'c':9007199254740993,'d':[{'kind':'dog','tricks':['sit']}]}"
      })
  void writesWhatItReadAndBothSchemasAcceptIt(String json) {
    String written = write(read(json));
    assertThat(written).isEqualTo(json.replace('\'', '"'));
    assertThat(SCHEMAS)
        .allSatisfy(schema -> assertThat(schema.validate(written, InputFormat.JSON)).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'a':null,'d':[]}",
        "{'a':'SALE','d':[]}",
        "{'b':null,'d':[]}",
        "{'b':[],'d':[]}",
        "{'d':[null]}",
        "{'d':[{'kind':'eel'}]}"
      })
  void bothSchemasRefuseTheSame(String json) {
    assertThat(SCHEMAS)
        .allSatisfy(
            schema ->
                assertThat(schema.validate(json.replace('\'', '"'), InputFormat.JSON))
                    .isNotEmpty());
  }

  @Test
  void bothSchemasReadAsTheRecordsRowType() {
    assertThat(Stream.of(ORIGINAL, TABLE.schema(Format.JSON)))
        .map(schema -> JsonSchemaReader.read(schema, Documents.NONE).row().sql())
        .containsOnly(TABLE.rowType().sql());
  }

  @Test
  void readsAnyOrderAndSpacing() {
    assertThat(
            write(
                read(
                    "{ 'd' : [ { 'x':{}, 'tricks' : [ ] , 'kind' : 'dog' } ] , 'c' : 3 , 'b' : true, 'a': null }")))
        .isEqualTo("{\"b\":true,\"c\":3,\"d\":[{\"kind\":\"dog\",\"tricks\":[]}]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'b':{},'d':[]} | Event.b: expected a value that fits a member of the union, but found `{}",
        "{'b':1.5,'d':[]} | Event.b.connect_union_field_1:",
        "{'c':0,'d':[{'kind':'eel'}]} | Event.d[0]: expected a value that fits a member",
        "{'a':'','b':1,'c':0,'d':[{'kind':'cat' | Event.d[0]: is cut off",
        "{'d':[null]} | Event.d[0]: is null"
      })
  void namesThePlaceOfABadValue(String json, String message) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(RowFormatException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aUnionIsWrittenWithExactlyOneMember() {
    Object both = COMPILED.record("shop.Event$Amount", 1.0, 1L);
    assertThatThrownBy(
            () -> write(COMPILED.record("shop.Event", null, Optional.empty(), both, List.of())))
        .hasMessage("Event.c: is a union, which needs exactly one member set, but has 2");
  }
}
