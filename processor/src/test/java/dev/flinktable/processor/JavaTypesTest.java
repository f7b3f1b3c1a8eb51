package dev.flinktable.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Source;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * The Java types that random tables do not reach: each one's Flink type, and a value there and
 * back.
 */
class JavaTypesTest {
  private record Case(String java, String sql, String json) {}

  private static final List<Case> CASES =
      List.of(
          new Case("char", "CHAR(1) NOT NULL", "\"x\""),
          new Case("char[]", "ARRAY<CHAR(1) NOT NULL> NOT NULL", "[\"x\",\"é\"]"),
          new Case("@Nullable int[]", "ARRAY<INT NOT NULL>", "null"),
          new Case("@Nullable String[]", "ARRAY<STRING> NOT NULL", "[null,\"\"]"),
          new Case("String @Nullable []", "ARRAY<STRING NOT NULL>", "[]"),
          new Case("long[][]", "ARRAY<ARRAY<BIGINT NOT NULL> NOT NULL> NOT NULL", "[[],[1,2]]"),
          new Case("@Nullable @Binary(1) byte[][]", "ARRAY<BINARY(1)> NOT NULL", "[null,\"AQ==\"]"),
          new Case(
              "List<String>[]", "ARRAY<ARRAY<STRING NOT NULL> NOT NULL> NOT NULL", "[[\"a\"]]"),
          new Case("OptionalInt", "INT", "0"),
          new Case("OptionalLong", "BIGINT", "null"),
          new Case("List<OptionalDouble>", "ARRAY<DOUBLE> NOT NULL", "[1.5,null]"),
          new Case("@Varchar(3) Optional<String>", "VARCHAR(3)", "\"abc\""),
          new Case("Optional<? extends Colour>", "STRING", "\"RED\""),
          new Case(
              "List<? extends List<? extends Colour>>",
              "ARRAY<ARRAY<STRING NOT NULL> NOT NULL> NOT NULL",
              "[[\"RED\"]]"),
          new Case(
              "Map<? extends Colour, ? extends @Nullable Long>",
              "MAP<STRING NOT NULL, BIGINT> NOT NULL",
              "{\"RED\":null}"),
          new Case(
              "Map<Character, UUID>",
              "MAP<CHAR(1) NOT NULL, STRING NOT NULL> NOT NULL",
              "{\"a\":\"00000000-0000-0001-0000-000000000002\"}"),
          new Case(
              "Box<Box<@Nullable @Char(1) String>>",
              "ROW<`item` ROW<`item` CHAR(1)> NOT NULL> NOT NULL",
              "{\"item\":{\"item\":null}}"),
          new Case(
              "Pair<Integer, int[]>",
              "ROW<`a` INT, `b` ARRAY<ARRAY<INT NOT NULL> NOT NULL> NOT NULL> NOT NULL",
              "{\"a\":null,\"b\":[[1]]}"),
          new Case(
              "Unmarked",
              "ROW<`a` ARRAY<STRING>, `b` STRING NOT NULL> NOT NULL",
              "{\"a\":null,\"b\":\"\"}"),
          new Case("@Nullable Nothing", "ROW<>", "{}"),
          new Case("Renamed", "STRING NOT NULL", "\"b\""),
          new Case("@Convert(Converters.PeriodMonths.class) Period", "INT NOT NULL", "14"),
          new Case("@Convert(Converters.DurationMillis.class) Optional<Duration>", "BIGINT", "-5"),
          new Case(
              "@Convert(Converters.OffsetDateTimeText.class) OffsetDateTime",
              "STRING NOT NULL",
              "\"2024-05-01T10:00:00+02:00\""),
          new Case(
              "@Convert(Converters.ZonedDateTimeText.class) ZonedDateTime",
              "STRING NOT NULL",
              "\"2024-05-01T10:00:00+02:00[Europe/Oslo]\""),
          new Case(
              "Set<@Convert(Tag.class) Locale>",
              "ARRAY<VARCHAR(35) NOT NULL> NOT NULL",
              "[\"nb-NO\"]"),
          new Case(
              "@Convert(Cents.class) @Decimal(precision = 9, scale = 2) long",
              "DECIMAL(9, 2) NOT NULL",
              "12.30"),
          new Case(
              "@Convert(Boxed.class) @Nullable StringBuilder",
              "ROW<`item` STRING NOT NULL>",
              "{\"item\":\"x\"}"),
          new Case("@Convert(Text.class) char[]", "STRING NOT NULL", "\"abc\""));

  private static final String SUPPORT =
      """
      enum Colour { RED }
      enum Renamed { @Symbol(name = "b") A, @Symbol(name = "A") B }
      record Box<T extends @Nullable Object>(T item) {}
      record Pair<A, B>(@Nullable A a, B[] b) {}
      @NullUnmarked record Unmarked(List<String> a, @NonNull String b) {}
      record Nothing() {}
      interface ToText<J> extends Converter<J, @Varchar(35) String> {}
      static class Tag implements ToText<Locale> {
        public String toStored(Locale value) { return value.toLanguageTag(); }
        public Locale fromStored(String stored) { return Locale.forLanguageTag(stored); }
      }
      static class Cents implements Converter<Long, BigDecimal> {
        public BigDecimal toStored(Long value) { return BigDecimal.valueOf(value, 2); }
        public Long fromStored(BigDecimal stored) { return stored.unscaledValue().longValueExact(); }
      }
      record Boxed() implements Converter<StringBuilder, Box<String>> {
        public Box<String> toStored(StringBuilder value) { return new Box<>(value.toString()); }
        public StringBuilder fromStored(Box<String> stored) { return new StringBuilder(stored.item()); }
      }
      static class Text implements Converter<char[], String> {
        public String toStored(char[] value) { return new String(value); }
        public char[] fromStored(String stored) { return stored.toCharArray(); }
      }
      """;

  private static Compiled compiled;

  @BeforeAll
  static void compile() {
    String tables =
        CASES.stream()
            .map(
                each ->
                    "@FlinkTable record T" + CASES.indexOf(each) + "(" + each.java() + " x) {}\n")
            .collect(Collectors.joining());
    compiled =
        Javac.clean(Source.of("shop.All", "@NullMarked class All {\n" + tables + SUPPORT + "}"));
  }

  @ParameterizedTest
  @FieldSource("CASES")
  void mapsAndRoundTrips(Case expected) {
    TableDefinition<Object> table = compiled.table("shop.All_T" + CASES.indexOf(expected));
    TableSerializer<Object> json = table.serializer(Format.JSON);
    TableSerializer<Object> protobuf = table.serializer(Format.PROTOBUF);
    String document = "{\"x\":" + expected.json() + "}";

    Object row =
        protobuf.deserialize(
            protobuf.serialize(json.deserialize(document.getBytes(StandardCharsets.UTF_8))));

    assertThat(table.rowType().columns().get(0).sqlType()).isEqualTo(expected.sql());
    assertThat(json.serialize(row)).asString(StandardCharsets.UTF_8).isEqualTo(document);
  }

  @Test
  void takesNullnessFromEachLibraryAndScope() {
    Compiled scoped =
        Javac.clean(
            new Source(
                "shop/package-info.java", "@org.jspecify.annotations.NullMarked package shop;"),
            Source.of(
                "shop.Order",
                """
                @FlinkTable public record Order(
                    String marked,
                    @Nullable String jspecify,
                    @org.jetbrains.annotations.Nullable String jetbrains,
                    @jakarta.annotation.Nullable String jakarta,
                    @org.springframework.lang.Nullable String spring,
                    @org.checkerframework.checker.nullness.qual.Nullable String checker,
                    @jakarta.annotation.Nullable String[] array,
                    other.Part part) {}
                """),
            Source.of(
                "other.Part",
                """
                public record Part(
                    String unmarked,
                    @org.jetbrains.annotations.NotNull String jetbrains,
                    @jakarta.annotation.Nonnull String jakarta,
                    List<@org.checkerframework.checker.nullness.qual.NonNull String> checker) {}
                """));

    assertThat(scoped.table("shop.Order").rowType().sql())
        .isEqualTo(
            "ROW<`marked` STRING NOT NULL, `jspecify` STRING, `jetbrains` STRING, `jakarta` STRING, `spring` STRING, `checker` STRING,"
                + " `array` ARRAY<STRING NOT NULL>, `part` ROW<`unmarked` STRING, `jetbrains` STRING NOT NULL, `jakarta` STRING NOT NULL,"
                + " `checker` ARRAY<STRING NOT NULL>> NOT NULL> NOT NULL");
  }
}
