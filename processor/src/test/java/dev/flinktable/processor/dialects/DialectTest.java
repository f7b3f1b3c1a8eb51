package dev.flinktable.processor.dialects;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.flinktable.runtime.Dialect;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Source;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DialectTest {
  private static final Compiled COMPILED =
      Javac.clean(
          Source.of(
              "t.Order",
              """
          @NullMarked @FlinkTable(name = "orders", formats = {Format.JSON, Format.AVRO, Format.CSV})
          public record Order(@PrimaryKey long id, @PrimaryKey @Char(2) String shop, @Watermark(delay = "PT1.5S") Instant at) {}"""),
          Source.of(
              "t.Rich",
              """
          @FlinkTable(name = "a`b", formats = Format.CSV)
          public record Rich(Map<Integer, List<Item>> items, @Precision(0) LocalDateTime local, LocalTime clock) {
            public record Item(@Varchar(8) String select, @Decimal(precision = 5, scale = 2) BigDecimal price) {}
          }"""),
          Source.of(
              "t.Odd",
              """
          @NullMarked @FlinkTable(formats = Format.PROTOBUF)
          public record Odd(List<byte[]> blobs, @Multiset Map<String, Integer> bag, Map<List<Long>, Long> byList, @Precision(6) Instant fine) {}"""));

  private static String ddl(String table, Dialect dialect, Map<String, String> options) {
    return COMPILED.table("t." + table).createTable(dialect, options);
  }

  @Test
  void flinkIsTheDefault() {
    assertThat(ddl("Order", Dialect.FLINK, Map.of("a", "b")))
        .isEqualTo(COMPILED.table("t.Order").createTable(Map.of("a", "b")));
  }

  @Test
  void confluentDistributesByTheKeyAndKeepsItInTheValue() {
    assertThat(
            ddl(
                "Order",
                Dialect.CONFLUENT_CLOUD,
                Map.of("value.format", "avro-registry", "note", "it's")))
        .isEqualTo(
            """
        CREATE TABLE `orders` (
          `id` BIGINT NOT NULL,
          `shop` CHAR(2) NOT NULL,
          `at` TIMESTAMP_LTZ(3) NOT NULL,
          PRIMARY KEY (`id`, `shop`) NOT ENFORCED,
          WATERMARK FOR `at` AS `at` - INTERVAL '1.5' SECOND
        ) DISTRIBUTED BY (`id`, `shop`) WITH (
          'key.format' = 'avro-registry',
          'note' = 'it''s',
          'value.fields-include' = 'all',
          'value.format' = 'avro-registry'
        )""");
  }

  @Test
  void confluentTakesTheTablesFirstFormat() {
    assertThat(ddl("Order", Dialect.CONFLUENT_CLOUD, Map.of()))
        .contains("'value.format' = 'json-registry'", "'key.format' = 'json-registry'");
    assertThat(ddl("Odd", Dialect.CONFLUENT_CLOUD, Map.of()))
        .endsWith("NOT NULL\n) WITH (\n  'value.format' = 'proto-registry'\n)");
  }

  @Test
  void confluentRefusesWhatTheSerializersDoNotWrite() {
    assertRefused(
        "Order",
        Dialect.CONFLUENT_CLOUD,
        Map.of("value.format", "proto-registry"),
        "use json-registry or avro-registry");
    assertRefused(
        "Order", Dialect.CONFLUENT_CLOUD, Map.of("value.fields-include", "except-key"), "use all");
    assertRefused("Rich", Dialect.CONFLUENT_CLOUD, Map.of(), "needs PROTOBUF, JSON or AVRO");
  }

  @Test
  void aDliSourceHasItsEventTime() {
    assertThat(ddl("Order", Dialect.DLI_SOURCE, Map.of("type", "dis", "encode", "csv")))
        .isEqualTo(
            """
        CREATE SOURCE STREAM `orders` (
          `id` BIGINT,
          `shop` STRING,
          `at` TIMESTAMP(3)
        ) WITH (
          encode = "csv",
          type = "dis"
        )
        TIMESTAMP BY `at`.rowtime
        SET WATERMARK (RANGE interval 1 second, interval 2 second)""");
    assertThat(ddl("Order", Dialect.DLI_SINK, Map.of())).doesNotContain("WATERMARK");
  }

  @Test
  void dliSpellsNestedTypesItsOwnWay() {
    assertThat(ddl("Rich", Dialect.DLI_SINK, Map.of("row_delimiter", "\\n")))
        .isEqualTo(
            """
        CREATE SINK STREAM `a``b` (
          `items` MAP[INT, ARRAY[ROW<`select` STRING, `price` DECIMAL(5, 2)>]],
          `local` TIMESTAMP(3),
          `clock` TIME
        ) WITH (
          row_delimiter = "\\n"
        )""");
  }

  @Test
  void dliNamesEveryColumnThatItLacksATypeFor() {
    assertRefused(
        "Odd",
        Dialect.DLI_SINK,
        Map.of(),
        """
        Odd.blobs[] is BYTES, and DLI has no binary type
        Odd.bag is MULTISET<STRING NOT NULL>, and DLI has no multiset type
        Odd.byList is MAP<ARRAY<BIGINT NOT NULL> NOT NULL, BIGINT NOT NULL>, and DLI allows only a primitive as a map's key
        Odd.fine is TIMESTAMP_LTZ(6), and DLI keeps no time finer than milliseconds""");
  }

  @Test
  void dliOptionsStayText() {
    assertRefused("Order", Dialect.DLI_SINK, Map.of("a = \"\", b", "c"), "the option key");
    for (String value : List.of("a\", b = \"c", "a\\", "a\nb")) {
      assertRefused(
          "Order", Dialect.DLI_SINK, Map.of("path", value), "the value of the option path");
    }
  }

  private static void assertRefused(
      String table, Dialect dialect, Map<String, String> options, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ddl(table, dialect, options))
        .withMessageContaining(message);
  }
}
