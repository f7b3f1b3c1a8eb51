package dev.flinktable.processor.format.csv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.CsvOptions;
import dev.flinktable.runtime.CsvTableWriter;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.RowWriter;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.runtime.TableWriter;
import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Source;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  private static final CsvOptions FOR_MACHINES = CsvOptions.DEFAULT.withFormulaGuard(false);
  private static final Compiled COMPILED =
      Javac.clean(
          table(
              "Pair",
              "(@Nullable String a, @Nullable @Column(name = \"=b, \\\"c\\\"\") String b) {}"),
          table(
              "Numbers",
              "(long n, double d, float f, @Decimal(precision = 20, scale = 10) BigDecimal m, boolean b, byte[] bytes) {}"),
          table(
              "Times",
              "(LocalDate d, @Precision(2) LocalTime t, LocalDateTime l, @Precision(9) Instant i) {}"),
          table(
              "Nested",
              "(Map<String, @Nullable String> map, List<int[]> lists, Row row) { public record Row(int n, @Nullable String s) {} }"),
          table(
              "Hostile",
              "(List<String> columns, int line, int with, String out, Optional<Row> row) { public record Row(Map<Integer, CsvWriter> index) {} public record CsvWriter() {} }"),
          table(
              "Wide",
              IntStream.range(0, 250)
                  .mapToObj(i -> "@Nullable Integer c" + i)
                  .collect(Collectors.joining(", ", "(", ") {}"))));

  private static Source table(String name, String rest) {
    return Source.of(
        "t." + name, "@NullMarked @FlinkTable(formats = Format.CSV) public record " + name + rest);
  }

  @SuppressWarnings("unchecked") // It is given only rows of its own record.
  static CsvTableWriter<Object> writer(Compiled compiled, String table) {
    return (CsvTableWriter<Object>) compiled.instance(table + "CsvSerializer");
  }

  private static CsvTableWriter<Object> writer(String table) {
    return writer(COMPILED, "t." + table);
  }

  private static String line(String table, Object... components) {
    return new String(
        writer(table).serialize(COMPILED.record("t." + table, components)), StandardCharsets.UTF_8);
  }

  static String stream(TableWriter<Object> writer, List<Object> rows) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (RowWriter<Object> out = writer.newWriter(bytes)) {
      for (Object row : rows) {
        out.write(row);
      }
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /** Commons CSV's reading, in which only a bare empty cell is null. */
  static List<List<String>> parse(String csv, char delimiter) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(delimiter)
            .setQuoteMode(QuoteMode.ALL_NON_NULL)
            .get();
    try (CSVParser parser = CSVParser.parse(csv, format)) {
      return parser.stream().map(CSVRecord::values).map(Arrays::asList).toList();
    }
  }

  @Test
  void writesNumbers() {
    assertThat(line("Numbers", -5L, -1.5, 0.1f, new BigDecimal("-1E-9"), true, new byte[] {1, 2}))
        .isEqualTo("-5,-1.5,0.1,-0.0000000010,true,AQI=");
    assertThat(
            line(
                "Numbers",
                0L,
                Double.NEGATIVE_INFINITY,
                Float.NaN,
                BigDecimal.TEN,
                false,
                new byte[0]))
        .isEqualTo("0,'-Infinity,NaN,10.0000000000,false,\"\"");
  }

  @Test
  void writesAFractionOfASecondOnlyWhereThereIsOne() {
    assertThat(
            line(
                "Times",
                LocalDate.of(14, 5, 29),
                LocalTime.of(20, 17, 40, 129_000_000),
                LocalDateTime.of(1969, 7, 20, 20, 17),
                Instant.ofEpochSecond(-1, 5)))
        .isEqualTo("0014-05-29,20:17:40.12,1969-07-20 20:17:00,1969-12-31 23:59:59.000000005");
  }

  @Test
  void writesCollectionsAndRowsInOneCellEach() {
    Map<String, String> map = new TreeMap<>(Map.of("key1", "Value1"));
    map.put("key2", null);

    assertThat(
            line(
                "Nested",
                map,
                List.of(new int[] {1, 2}, new int[0]),
                COMPILED.record("t.Nested$Row", 1, "it's")))
        .isEqualTo("\"{key1=Value1, key2=null}\",\"[[1, 2], []]\",\"1,'it''s'\"");
    assertThat(line("Nested", Map.of(), List.of(), COMPILED.record("t.Nested$Row", -1, null)))
        .isEqualTo("{},[],\"'-1,null\"");
  }

  @Test
  void tellsNullFromEmptyText() {
    assertThat(line("Pair", null, "")).isEqualTo(",\"\"");
    assertThat(line("Pair", "\uFEFFa", null)).isEqualTo("\"\uFEFFa\",");
    assertThat(line("Wide", new Object[250])).isEqualTo(",".repeat(249));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"=1+1", "+1", "-1", "@A1", "\t=1", "\r=1", "\n=1", "  =1", "\uFF1D1", "=\"a\",1"})
  void keepsAFormulaAsTextUnlessToldOtherwise(String formula) throws IOException {
    List<Object> rows = List.of(COMPILED.record("t.Pair", formula, "a" + formula));

    assertThat(parse(stream(writer("Pair"), rows), ','))
        .containsExactly(List.of("'" + formula, "a" + formula));
    assertThat(parse(stream(writer("Pair").with(FOR_MACHINES), rows), ','))
        .containsExactly(List.of(formula, "a" + formula));
  }

  @ParameterizedTest
  @ValueSource(chars = {',', ';', '\t', '\'', ' ', '§', '€'})
  void anyTextSurvivesAnyDelimiter(char delimiter) throws IOException {
    Random random = new Random(delimiter);
    List<String> pieces =
        List.of("a", "\"", "'", ",", ";", "\t", "\r", "\n", " ", "§", "€", "😀", "=", "\\");
    Supplier<String> text =
        () ->
            random.nextInt(8) == 0
                ? null
                : random
                    .ints(random.nextInt(6), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
    List<List<String>> cells =
        Stream.generate(() -> Arrays.asList(text.get(), text.get())).limit(500).toList();
    List<Object> rows =
        cells.stream().map(pair -> COMPILED.record("t.Pair", pair.toArray())).toList();

    String csv =
        stream(
            writer("Pair")
                .with(FOR_MACHINES.withFieldDelimiter(delimiter).withRowDelimiter("\r\n")),
            rows);

    assertThat(parse(csv, delimiter)).isEqualTo(cells);
  }

  @Test
  void theHeaderIsGuardedAndQuotedAndNeedsNoRows() throws IOException {
    TableWriter<Object> writer =
        writer("Pair").with(CsvOptions.DEFAULT.withHeader(true).withRowDelimiter("|"));

    assertThat(stream(writer, List.of())).isEqualTo("a,\"'=b, \"\"c\"\"\"|");
    assertThat(stream(writer, List.of(COMPILED.record("t.Pair", "x|y", "z"))))
        .endsWith("\"|\"x|y\",z|");
  }

  @Test
  void aBadRowIsNamedAndLeavesNothingInTheStream() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (RowWriter<Object> out = writer("Pair").newWriter(bytes)) {
      assertThatThrownBy(() -> out.write(COMPILED.record("t.Pair", "\uD800", "b")))
          .isInstanceOf(RowFormatException.class)
          .hasMessageStartingWith("Pair.a: has a lone surrogate")
          .hasMessageEndingWith("(row 1)");
      out.write(COMPILED.record("t.Pair", "a", "b"));
    }

    assertThat(bytes.toString(StandardCharsets.UTF_8)).isEqualTo("a,b\n");
  }

  @Test
  void obeysTheRulesForValues() {
    assertThatThrownBy(
            () -> line("Numbers", 0L, 0.0, 0f, new BigDecimal("1E-11"), true, new byte[0]))
        .hasMessageStartingWith("Numbers.m: 1E-11 does not fit");
    assertThatThrownBy(
            () ->
                line(
                    "Times",
                    LocalDate.EPOCH,
                    LocalTime.NOON,
                    LocalDateTime.of(1, 1, 1, 0, 0),
                    Instant.MAX))
        .hasMessageStartingWith("Times.i: ")
        .hasMessageEndingWith("outside the years 1 to 9999");
    assertThatThrownBy(() -> line("Nested", Map.of(), Collections.singletonList(null), null))
        .hasMessageStartingWith("Nested.lists[0]: is null");
  }

  @Test
  void refusesDelimitersThatCouldNotBeReadBack() {
    for (char delimiter : "\"\r\n\uD800".toCharArray()) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> CsvOptions.DEFAULT.withFieldDelimiter(delimiter))
          .withMessageContaining("field delimiter");
    }
    for (String delimiter : List.of("", "\"", ",\n")) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> CsvOptions.DEFAULT.withRowDelimiter(delimiter))
          .withMessageContaining("row delimiter");
    }
  }

  @Test
  void optionsAreValues() {
    assertThat(CsvOptions.DEFAULT.withHeader(true)).isNotEqualTo(CsvOptions.DEFAULT);
    assertThat(FOR_MACHINES.withFormulaGuard(true))
        .isEqualTo(CsvOptions.DEFAULT)
        .hasSameHashCodeAs(CsvOptions.DEFAULT);
  }

  @Test
  void offersNoReading() {
    assertThat(writer("Hostile")).isNotInstanceOf(TableSerializer.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> COMPILED.table("t.Hostile").serializer(Format.CSV))
        .withMessageContaining("only written");
  }

  @Test
  @SuppressWarnings({"unchecked", "BanSerializableRead"}) // It reads what it has just written.
  void keepsItsOptionsThroughJavaSerialization() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(writer("Pair").with(FOR_MACHINES.withFieldDelimiter(';')));
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass type) throws ClassNotFoundException {
            return Class.forName(type.getName(), false, COMPILED.loader());
          }
        }) {
      assertThat(
              stream(
                  (TableWriter<Object>) in.readObject(),
                  List.of(COMPILED.record("t.Pair", "=a", "b"))))
          .isEqualTo("=a;b\n");
    }
  }
}
