package dev.flinktable.processor.format.avro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.annotations.Format;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The wire forms of schemas that others wrote. */
class AvroEncodingsTest {
  private static final AvroTables TABLES =
      new AvroTables(
          """
      record Signal(Band band, Map<Band, Integer> byBand) {
        @Encoded(Encoding.ENUM) public enum Band { @Symbol(name = "am") AM, FM, @Fallback OTHER }
      }""",
          "record Last(@Encoded(Encoding.NULL_LAST) Optional<String> note) {}",
          "record Money(@Encoded(Encoding.FIXED_DECIMAL) @Decimal(precision = 38, scale = 2) BigDecimal large, @Encoded(Encoding.FIXED_DECIMAL) @Decimal(precision = 7, scale = 0) BigDecimal small) {}",
          """
      record Pay(Way always, @Nullable Way first, @Encoded(Encoding.NULL_LAST) @Nullable Way last) {
        @Encoded(Encoding.UNION)
        public record Way(OptionalLong cash, @Nullable @Column(name = "Card") Card card, @Nullable @Column(name = "Gift") Card gift) {}
        public record Card(@Nullable Pin pin) {}
        @Encoded(Encoding.UNION) public record Pin(@Nullable String text, @Nullable List<Integer> digits) {}
      }""");

  @Test
  void anEnumIsStoredByThePositionOfItsSymbol() {
    Schema schema = TABLES.schema("Signal");
    Schema band = schema.getField("band").schema();
    byte[] bytes =
        ApacheAvro.write(
            schema, record(schema, new GenericData.EnumSymbol(band, "FM"), Map.of("am", 1)));
    Object row = TABLES.read("Signal", bytes);

    assertThat(band.getEnumSymbols()).containsExactly("am", "FM", "OTHER");
    assertThat(band.getEnumDefault()).isEqualTo("OTHER");
    assertThat(row).hasToString("Signal[band=FM, byBand={AM=1}]");
    assertThat(TABLES.table("Signal").serializer(Format.AVRO).serialize(row)).isEqualTo(bytes);
    assertThatThrownBy(() -> TABLES.read("Signal", new byte[] {6, 0}))
        .hasMessage("Signal.band: claims symbol 3 of an enum that has 3");
  }

  @Test
  void nullCanBeLast() {
    Schema schema = TABLES.schema("Last");

    assertThat(schema.getField("note").schema()).hasToString("[\"string\",\"null\"]");
    assertBothWays("Last", record(schema, "a"), Optional.of("a"));
    assertBothWays("Last", record(schema, (Object) null), Optional.empty());
  }

  @ParameterizedTest
  @CsvSource({
    "0.00, 0",
    "-0.01, -1",
    "1.28, 9999999",
    "-999999999999999999999999999999999999.99, -9999999"
  })
  void aDecimalCanBeFixed(BigDecimal large, BigDecimal small) {
    Schema schema = TABLES.schema("Money");

    assertThat(schema.getFields())
        .extracting(field -> field.schema().getFixedSize())
        .containsExactly(16, 4);
    assertBothWays("Money", record(schema, large, small), large, small);
  }

  @Test
  void aUnionHasItsMembersInOrderAndNamedAsTheirColumns() {
    assertThat(TABLES.schema("Pay").getFields())
        .extracting(
            field ->
                field.schema().getTypes().stream()
                    .map(Schema::getName)
                    .collect(Collectors.joining(" ")))
        .containsExactly("long Card Gift", "null long Card Gift", "long Card Gift null");
  }

  @Test
  void aUnionHoldsOneMemberOrNull() {
    Schema schema = TABLES.schema("Pay");
    Object cash = way(OptionalLong.of(5), null, null);
    Object card =
        way(
            OptionalLong.empty(),
            TABLES.row("Pay$Card", TABLES.row("Pay$Pin", null, List.of(1))),
            null);
    Object gift = way(OptionalLong.empty(), null, TABLES.row("Pay$Card", (Object) null));

    assertBothWays("Pay", record(schema, 5L, null, null), cash, null, null);
    assertBothWays(
        "Pay",
        record(schema, record(branch(0, 1), List.of(1)), record(branch(1, 3), (Object) null), 5L),
        card,
        gift,
        cash);
    assertBothWays(
        "Pay",
        record(schema, record(branch(0, 2), (Object) null), 5L, record(branch(2, 1), List.of(1))),
        gift,
        cash,
        card);
  }

  @Test
  void refusesAUnionWithoutExactlyOneMember() {
    Object card = TABLES.row("Pay$Card", (Object) null);

    assertThatThrownBy(() -> TABLES.write("Pay", way(OptionalLong.empty(), null, null), null, null))
        .hasMessageStartingWith("Pay.always: is a union")
        .hasMessageEndingWith("has 0");
    assertThatThrownBy(() -> TABLES.write("Pay", way(OptionalLong.of(1), card, null), null, null))
        .hasMessageEndingWith("has 2");
  }

  private static Object way(Object... members) {
    return TABLES.row("Pay$Way", members);
  }

  private static Schema branch(int field, int index) {
    return TABLES.schema("Pay").getFields().get(field).schema().getTypes().get(index);
  }

  private static GenericRecord record(Schema schema, Object... values) {
    GenericRecord record = new GenericData.Record(schema);
    IntStream.range(0, values.length).forEach(i -> record.put(i, values[i]));
    return record;
  }

  private static void assertBothWays(String table, GenericRecord datum, Object... components) {
    byte[] theirs = ApacheAvro.write(datum.getSchema(), datum);

    assertThat(TABLES.write(table, components)).isEqualTo(theirs);
    assertThat(TABLES.read(table, theirs)).isEqualTo(TABLES.row(table, components));
  }
}
