package dev.flinktable.processor.format.avro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.testkit.Locations;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.time.Instant;
import java.util.AbstractCollection;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AvroValuesTest {
  private static final AvroTables TABLES =
      new AvroTables(
          "record Text(String v) {}",
          "record Flag(boolean v) {}",
          "record Tiny(byte v) {}",
          "record Whole(int v) {}",
          "record Big(long v, double after) {}",
          "record Maybe(@Nullable Integer v) {}",
          "record Money(@Decimal(precision = 4, scale = 2) BigDecimal v) {}",
          "record Digest(@Binary(2) byte[] v) {}",
          "record Moment(@Precision(5) Instant v) {}",
          "record Clock(LocalTime v) {}",
          "record Numbers(Collection<Integer> v) {}",
          "record Counts(@Multiset Map<@Nullable String, Integer> v) {}",
          "record Blanks(List<List<Blank>> v) { public record Blank() {} }");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Text    | feffffff0f61           | Text.v: is damaged or cut off: a length claims 2147483647 bytes, but 1 remain
      Text    | 01                     | Text.v: is damaged or cut off: a length claims -1 bytes
      Text    | 02ff                   | Text.v: is not valid UTF-8
      Text    | 026100                 | Text: has 1 byte after its last column
      Flag    | 02                     | Flag.v: has the byte 2
      Tiny    | 8002                   | Tiny.v: 128 does not fit TINYINT
      Whole   | 8080808010             | Whole.v: 2147483648 does not fit INT
      Whole   | 80                     | Whole.v: is cut off
      Big     | ffffffffffffffffff02   | Big.v: has a number of more than 64 bits
      Maybe   | 04                     | Maybe.v: claims branch 2 of a union that has 2
      Money   | 042710                 | Money.v: 100.00 does not fit DECIMAL(4, 2)
      Money   | 00                     | Money.v: is a decimal of no bytes
      Digest  | 01                     | Digest.v: is cut off
      Moment  | feffffffffffffffff01   | Moment.v: second 9223372036854 since 1970 is outside the years
      Clock   | 01                     | Clock.v: -1 milliseconds is not a time of day
      Numbers | feffffff0f02           | Numbers.v[0]: is damaged or cut off: a block claims 2147483647 elements
      Numbers | ffffffffffffffffff0100 | Numbers.v[0]: is damaged or cut off: a block claims 9223372036854775807
      Numbers | 017e0200               | Numbers.v[0]: is damaged or cut off: a length claims 63 bytes
      Numbers | 0202                   | Numbers.v[1]: is cut off
      Counts  | 0202610000             | Counts.v[0].value: a multiset's count must be at least 1
      Counts  | 0402610202610200       | Counts.v[1]: repeats the key
      Blanks  | 02feffffff0f0000       | Blanks.v[0][0]: has more elements of no bytes than a row's limit
      Blanks  | 0480800800020000       | Blanks.v[1][0]: has more elements of no bytes than a row's limit
      """)
  void refusesDamage(String table, String hex, String message) {
    assertThatThrownBy(() -> TABLES.read(table, HexFormat.of().parseHex(hex)))
        .isInstanceOf(RowFormatException.class)
        .hasMessageStartingWith(message);
  }

  static Stream<Arguments> misfits() {
    Object blank = TABLES.row("Blanks$Blank");
    return Stream.of(
        arguments("Text", null, "Text.v: is null"),
        arguments("Text", "\uD800", "Text.v: has a lone surrogate"),
        arguments(
            "Money",
            new BigDecimal("1.005"),
            "Money.v: 1.005 does not fit DECIMAL(4, 2) without rounding"),
        arguments("Digest", new byte[3], "Digest.v: has 3 bytes"),
        arguments("Moment", Instant.MAX, "is outside the years 1 to 9999"),
        arguments("Numbers", Arrays.asList(1, null), "Numbers.v[1]: is null"),
        arguments("Numbers", new Shrinking(), "Numbers.v: had the size 2, but gave 1 elements"),
        arguments(
            "Counts",
            Collections.singletonMap(null, 1),
            "Counts.v[0].key: is null, which Avro does not allow"),
        arguments(
            "Blanks",
            List.of(Collections.nCopies(65_537, blank)),
            "Blanks.v[0]: has more elements of no bytes"));
  }

  /** Looks like a concurrent collection from which another thread takes an element. */
  private static final class Shrinking extends AbstractCollection<Integer> {
    @Override
    public int size() {
      return 2;
    }

    @Override
    public Iterator<Integer> iterator() {
      return List.of(1).iterator();
    }
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("misfits")
  void refusesToWriteWhatWouldChange(String table, Object value, String message) {
    assertThatThrownBy(() -> TABLES.write(table, value))
        .isInstanceOf(RowFormatException.class)
        .hasMessageContaining(message);
  }

  @Test
  void cutsATimeToItsPrecisionAlsoBefore1970() {
    byte[] bytes = TABLES.write("Moment", Instant.parse("1969-12-31T23:59:59.123456789Z"));

    assertThat(TABLES.read("Moment", bytes))
        .isEqualTo(TABLES.row("Moment", Instant.parse("1969-12-31T23:59:59.123450Z")));
  }

  @Test
  void writesLengthsOfEverySize() {
    for (String unit : List.of("a", "é", "€", "😀")) {
      for (int count :
          new int[] {0, 15, 16, 21, 22, 31, 32, 63, 64, 2730, 2731, 4096, 8191, 8192, 1 << 20}) {
        assertAsApacheAvro("Text", unit.repeat(count));
      }
    }
  }

  @Test
  void writesNumbersOfEverySize() {
    for (int shift = 0; shift < Long.SIZE; shift++) {
      for (long value : new long[] {1L << shift, (1L << shift) - 1, -1L << shift}) {
        assertAsApacheAvro("Big", value, -0.0);
      }
    }
  }

  @Test
  void writesElementsOfNoBytes() {
    assertAsApacheAvro(
        "Blanks", List.of(Collections.nCopies(1000, TABLES.row("Blanks$Blank")), List.of()));
  }

  private static void assertAsApacheAvro(String table, Object... components) {
    Schema schema = TABLES.schema(table);
    Object row = TABLES.row(table, components);
    byte[] theirs = ApacheAvro.write(schema, ApacheAvro.datum(schema, row));

    assertThat(TABLES.write(table, components)).isEqualTo(theirs);
    assertThat(TABLES.read(table, theirs)).isEqualTo(row);
  }

  @Test
  void readsOnlyThePartOfTheArrayThatItIsGiven() {
    TableSerializer<Object> serializer = TABLES.table("Whole").serializer(Format.AVRO);
    byte[] bytes = HexFormat.of().parseHex("ff800100000000000000000000");

    assertThat(serializer.deserialize(bytes, 1, 2)).isEqualTo(TABLES.row("Whole", 64));
    assertThatThrownBy(() -> serializer.deserialize(bytes, 1, 1)).hasMessageContaining("cut off");
    assertThatThrownBy(() -> serializer.deserialize(bytes, 12, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void ownRowsLoadNothingOfApacheAvro() throws Exception {
    URL[] path = {
      Locations.of(TABLES.table("Whole").recordClass()).toUri().toURL(),
      Locations.of(TableDefinition.class).toUri().toURL(),
      Locations.of(Format.class).toUri().toURL()
    };
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      Object serializer = loader.loadClass("t.WholeAvroSerializer").getField("INSTANCE").get(null);
      Object row =
          serializer
              .getClass()
              .getMethod("deserialize", byte[].class)
              .invoke(serializer, (Object) new byte[] {6});

      assertThat(row).hasToString("Whole[v=3]");
    }
  }
}
