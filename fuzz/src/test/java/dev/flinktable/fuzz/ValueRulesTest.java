package dev.flinktable.fuzz;

import static dev.flinktable.fuzz.Refusals.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.testkit.Plain;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules for values that hold alike in both formats. */
@ParameterizedClass
@EnumSource(names = {"PROTOBUF", "JSON"})
class ValueRulesTest {
  private static final Instant MOMENT = Instant.parse("1969-07-20T20:17:40.123456789Z");

  private final Format format;

  ValueRulesTest(Format format) {
    this.format = format;
  }

  static Stream<Record> unchanged() {
    return Stream.of(
        Examples.SCALARS,
        Examples.EVERYTHING,
        scalars("", null),
        scalars("score", -0.0),
        scalars("ratio", Float.MIN_VALUE),
        scalars("count", 0),
        scalars("text", ""),
        scalars("price", new BigDecimal("-9999999999.99")),
        scalars("exact", new BigDecimal("-999999999999999999.99999999999999999999")),
        scalars("day", LocalDate.of(1, 1, 1)),
        scalars("time", LocalTime.MIDNIGHT),
        scalars("at", Instant.parse("9999-12-31T23:59:59.999Z")),
        rules("upToThree", "🙂🙂🙂"),
        rules("two", "🙂 "),
        rules("twoBytes", new byte[2]),
        rules("letter", '\0'),
        rules("uuid", new UUID(-1, 1)),
        rules("color", Rules.Color.GREEN),
        rules("whole", new BigInteger("9".repeat(38))),
        rules("set", new LinkedHashSet<>(List.of("z", "a", "m"))),
        rules("set", Set.of()),
        rules("byNumber", new TreeMap<>(Map.of(1, "a", 0, "", 9, "c")).descendingMap()));
  }

  @ParameterizedTest
  @MethodSource
  void unchanged(Record row) {
    assertThat(Plain.of(roundTrip(row))).isEqualTo(Plain.of(row));
  }

  static Stream<Arguments> fittedToItsColumn() {
    return Stream.of(
        arguments(scalars("price", new BigDecimal("7")), "price", "7.00"),
        arguments(scalars("price", new BigDecimal("7.1000")), "price", "7.10"),
        arguments(scalars("price", new BigDecimal("1E+3")), "price", "1000.00"),
        arguments(scalars("time", LocalTime.MAX), "time", "23:59:59.999"),
        arguments(
            scalars("local", LocalDateTime.ofInstant(MOMENT, ZoneOffset.UTC)),
            "local",
            "1969-07-20T20:17:40.123"),
        arguments(scalars("at", MOMENT), "at", "1969-07-20T20:17:40.123Z"),
        arguments(rules("second", MOMENT), "second", "1969-07-20T20:17:40Z"));
  }

  @ParameterizedTest
  @MethodSource
  void fittedToItsColumn(Record row, String column, String expected) {
    assertThat(Rows.column(roundTrip(row), column)).hasToString(expected);
  }

  static Stream<Arguments> notWritten() {
    String isNull = ": is null, but its type is NOT NULL";
    String years = " is outside the years 1 to 9999";
    return Stream.of(
        arguments(new Order(1, null, null, List.of(), Map.of()), ".customer" + isNull),
        arguments(new Order(1, "", null, null, Map.of()), ".items" + isNull),
        arguments(
            new Order(1, "", null, Arrays.asList(new Order.Item("", 0), null), Map.of()),
            ".items[1]" + isNull),
        arguments(
            new Order(1, "", null, List.of(new Order.Item(null, 0)), Map.of()),
            ".items[0].sku" + isNull),
        arguments(
            rules("byNumber", Collections.singletonMap(null, "")), ".byNumber[0].key" + isNull),
        arguments(
            rules("byNumber", Collections.singletonMap(1, null)), ".byNumber[0].value" + isNull),
        arguments(
            scalars("price", new BigDecimal("0.001")),
            ".price: 0.001 does not fit DECIMAL(12, 2) without rounding"),
        arguments(
            scalars("price", new BigDecimal("1E+10")), ".price: 1E+10 does not fit DECIMAL(12, 2)"),
        arguments(
            scalars("price", BigDecimal.valueOf(1, Integer.MAX_VALUE)),
            ".price: 1E-2147483647 does not fit"),
        arguments(
            rules("whole", BigInteger.TEN.pow(38)),
            ".whole: 1" + "0".repeat(38) + " does not fit DECIMAL(38, 0)"),
        arguments(
            rules("upToThree", "abcd"),
            ".upToThree: has 4 characters, which does not fit VARCHAR(3)"),
        arguments(rules("two", "🙂"), ".two: has 1 character, which does not fit CHAR(2)"),
        arguments(
            rules("fewBytes", new byte[4]),
            ".fewBytes: has 4 bytes, which does not fit VARBINARY(3)"),
        arguments(
            rules("twoBytes", new byte[0]), ".twoBytes: has 0 bytes, which does not fit BINARY(2)"),
        arguments(scalars("text", "a\ud83d"), ".text: has a lone surrogate at index 1"),
        arguments(scalars("text", "é\ude42\ud83d"), ".text: has a lone surrogate at index 1"),
        arguments(rules("letter", '\ud83d'), ".letter: has a lone surrogate at index 0"),
        arguments(scalars("day", LocalDate.of(0, 12, 31)), ".day: 0000-12-31" + years),
        arguments(
            scalars("local", LocalDateTime.of(10_000, 1, 1, 0, 0)), ".local: +10000-01-01" + years),
        arguments(scalars("at", Instant.MAX), ".at: " + Instant.MAX + years),
        arguments(
            rules("bag", Map.of("a", 0)),
            ".bag[0].value: a multiset's count must be at least 1, but is 0"),
        arguments(
            rules("moments", Set.of(MOMENT, MOMENT.plusNanos(1))),
            ".moments[1]: is stored the same as an earlier one"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource
  void notWritten(Record row, String message) {
    assertThat(refusal(() -> serializerOf(row).serialize(row)))
        .startsWith(row.getClass().getSimpleName() + message);
  }

  @Test
  void aNullRowIsNotWritten() {
    assertThat(refusal(() -> OrderTable.INSTANCE.serializer(format).serialize(null)))
        .isEqualTo("Order: is null, but its type is NOT NULL");
  }

  static Stream<Arguments> onlyProtobufHolds() {
    return Stream.of(
        arguments(
            scalars("score", Double.NaN), "Scalars.score: is NaN, which JSON has no number for"),
        arguments(
            scalars("ratio", Float.NEGATIVE_INFINITY),
            "Scalars.ratio: is -Infinity, which JSON has no number for"),
        arguments(
            rules("nullKeys", Collections.singletonMap(null, 1)),
            "Rules.nullKeys[0].key: is null, and JSON has no null keys"));
  }

  @ParameterizedTest
  @MethodSource
  void onlyProtobufHolds(Record row, String message) {
    if (format == Format.PROTOBUF) {
      assertThat(roundTrip(row)).isEqualTo(row);
    } else {
      assertThat(refusal(() -> roundTrip(row))).isEqualTo(message);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      {'upToThree':'abcd'} | 0a04 61626364 | upToThree | abcd
      {'twoBytes':'AQ=='}  | 2201 01       | twoBytes  | 0x01
      {'size':'XL'}        | 4202 584c     | size      | OTHER
      {'second':1}         | 5204 10c0843d | second    | 1970-01-01T00:00:00.001Z
      """)
  void readAsItIs(String json, String protobuf, String column, String expected) {
    Rules row = RulesTable.INSTANCE.serializer(format).deserialize(input(json, protobuf));
    assertThat(Rows.column(row, column)).hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      {'letter':'ab'}       | 2a02 6162               | Rules.letter: "ab" is not one Java char
      {'uuid':'1-2-3-4-5'}  | 3209 312d322d332d342d35 | Rules.uuid: "1-2-3-4-5" is not a UUID
      {'color':'red'}       | 3a03 726564             | Rules.color: "red" is not a constant of Color, which has no @Fallback
      {'whole':0.1}         | 4a05 0a0101 1801        | Rules.whole: 0.1 does not fit DECIMAL(38, 0) without rounding
      {'set':['a','a']}     | 5a06 0a0161 0a0161      | Rules.set[1]: repeats an earlier element of a Set
      {'bag':{'a':0}}       | 6a05 0a03 0a0161        | Rules.bag[0].value: a multiset's count must be at least 1, but is 0
      """)
  void notRead(String json, String protobuf, String message) {
    assertThat(
            refusal(
                () -> RulesTable.INSTANCE.serializer(format).deserialize(input(json, protobuf))))
        .isEqualTo(message);
  }

  @Test
  void whatAConstructorThrowsIsTheCause() {
    byte[] negative =
        input(Examples.ORDER_JSON.replace(":1}", ":-1}"), "220b 10ffffffffffffffffff01");

    assertThatThrownBy(() -> OrderTable.INSTANCE.serializer(format).deserialize(negative))
        .isInstanceOfSatisfying(
            RowFormatException.class, e -> assertThat(e.path()).isEqualTo("Order.items[0]"))
        .cause()
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessage("a quantity is never negative");
  }

  @Test
  void collectionsAreUnmodifiable() {
    Order order = roundTrip(Examples.ORDER);

    Stream.<Runnable>of(
            order.items()::clear,
            () -> order.items().add(null),
            () -> order.items().set(0, null),
            order.tags()::clear)
        .forEach(
            change ->
                assertThatThrownBy(change::run).isInstanceOf(UnsupportedOperationException.class));

    assertThat(roundTrip(rules("set", Set.of("a"))).set()).isUnmodifiable();
  }

  private byte[] input(String json, String protobuf) {
    return format == Format.JSON ? Examples.json(json) : Examples.hex(protobuf);
  }

  private <T extends Record> T roundTrip(T row) {
    return serializerOf(row).deserialize(serializerOf(row).serialize(row));
  }

  @SuppressWarnings("unchecked") // The table is found by its record's class.
  private <T extends Record> TableSerializer<T> serializerOf(T row) {
    return (TableSerializer<T>)
        Stream.of(
                ScalarsTable.INSTANCE,
                RulesTable.INSTANCE,
                OrderTable.INSTANCE,
                EverythingTable.INSTANCE)
            .filter(table -> table.recordClass().isInstance(row))
            .findFirst()
            .orElseThrow()
            .serializer(format);
  }

  private static Scalars scalars(String column, Object value) {
    return Rows.with(Scalars.class, column, value);
  }

  private static Rules rules(String column, Object value) {
    return Rows.with(Rules.class, column, value);
  }
}
