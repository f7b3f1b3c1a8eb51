package dev.flinktable.schema.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.annotations.Format;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.text.TableParser;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows as a fetched schema gives them, and the encodings of foreign schemas. */
class CompatibilityTest {
  /** Lines in the text form, with a semicolon between them and a dot for each level. */
  private static Row row(String lines) {
    String head =
        lines.startsWith("proto2 ") ? "table t record=T encoded=PROTO2" : "table t record=T";
    return TableParser.parse(
            head + "\n  " + lines.replace("proto2 ", "").replace("; ", "\n  ").replace(".", "  "))
        .row();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PROTOBUF | a STRING number=1; b STRING number=2 | b STRING number=1; a STRING number=2 | b NUMBER_OF_ANOTHER misreads, a NUMBER_OF_ANOTHER misreads
          JSON     | a STRING number=1; b STRING number=2 | b STRING number=1; a STRING number=2 |
          PROTOBUF | a INT number=1                       | a INT number=2                       | a OTHER_NUMBER misreads
          PROTOBUF | a INT number=1                       | b INT number=1 formerly=a            |
          PROTOBUF | a INT number=1                       | a DATE number=2; a INT DROPPED number=1 |
          PROTOBUF | a INT number=1                       | a INT NOT NULL number=1              | a STORED_NULL misreads
          JSON     | a INT                                | a INT NOT NULL                       | a STORED_NULL
          PROTOBUF | a DATE number=1                      | a DATE NOT NULL number=1             | a STORED_NULL
          PROTOBUF | a STRING number=1                    | a STRING number=1 holds=UUID         | a NARROWER
          PROTOBUF | a DOUBLE number=1                    | a FLOAT number=1                     | a NARROWER, a OTHER_WIRE_FORM misreads
          PROTOBUF | a BIGINT number=1 encoded=UINT32     | a BIGINT number=1                    |
          PROTOBUF | a BIGINT number=1 encoded=UINT64     | a BIGINT number=1                    | a OTHER_WIRE_FORM misreads
          PROTOBUF | proto2 a INT NOT NULL number=1       | proto2 a INT number=1                |
          PROTOBUF | proto2 a INT NOT NULL number=1       | a INT NOT NULL number=1              |
          PROTOBUF | a INT NOT NULL number=1              | proto2 a INT NOT NULL number=1       | a OTHER_WIRE_FORM misreads
          PROTOBUF | a INT number=1                       | u ROW encoded=UNION; .a INT number=1 | u OTHER_TYPE misreads
          PROTOBUF | u ROW encoded=UNION; .a INT number=1 | v ROW encoded=UNION; .a BIGINT number=1; .b INT number=2 |
          JSON     | A STRING                             | a INT                                | a OTHER_TYPE misreads
          AVRO     | A STRING                             | a INT                                |
          JSON     | a DOUBLE                             | a DECIMAL(9,2)                       | a OTHER_TYPE
          JSON     | a BIGINT                             | a DATE                               | a OTHER_TYPE misreads
          JSON     | a DECIMAL(9,2)                       | a DECIMAL(9,3)                       | a OTHER_TYPE misreads
          PROTOBUF | a DECIMAL(9,2) number=1              | a DECIMAL(9,3) number=1              | a OTHER_TYPE
          JSON     | a DECIMAL(9,2)                       | a DOUBLE                             | a OTHER_TYPE misreads
          JSON     | a BIGINT                             | a DOUBLE                             | a OTHER_TYPE misreads
          JSON     | a INT                                | a FLOAT                              | a OTHER_TYPE misreads
          JSON     | a INT                                | a DOUBLE                             | a OTHER_TYPE
          AVRO     | a DECIMAL(9,2)                       | a DECIMAL(9,3)                       | a OTHER_TYPE misreads
          AVRO     | a TIMESTAMP(3)                       | a TIMESTAMP(6)                       | a OTHER_TYPE misreads
          AVRO     | a DECIMAL(7,2) encoded=FIXED_DECIMAL | a DECIMAL(9,2) encoded=FIXED_DECIMAL |
          AVRO     | a DECIMAL(9,2) encoded=FIXED_DECIMAL | a DECIMAL(10,2) encoded=FIXED_DECIMAL | a OTHER_WIRE_FORM misreads
          AVRO     | a STRING encoded=ENUM holds=ENUM symbols=A | a STRING                       | a OTHER_WIRE_FORM misreads
          JSON     | a STRING encoded=ENUM holds=ENUM symbols=A | a STRING                       |
          JSON     | u ROW encoded=UNION; .x INT; .y STRING | u ROW encoded=UNION; .s STRING; .n BIGINT; .b BOOLEAN |
          JSON     | u ROW encoded=UNION; .x DOUBLE; .y STRING | u ROW encoded=UNION; .n INT; .x DOUBLE; .y STRING | u OTHER_MEMBERS misreads
          AVRO     | u ROW encoded=UNION; .x INT; .y DOUBLE | u ROW encoded=UNION; .x INT; .y DOUBLE; .z STRING |
          AVRO     | u ROW encoded=UNION; .y DOUBLE; .x INT | u ROW encoded=UNION; .y DOUBLE; .x BIGINT | u OTHER_MEMBERS misreads
          JSON     | u ROW encoded=UNION; .x STRING; .y INT; .z BOOLEAN | u ROW encoded=UNION; .x STRING; .y INT | u OTHER_MEMBERS
          JSON     | u ROW encoded=UNION; .x STRING; .y ROW; ..a INT; .z ROW; ..b INT | u ROW encoded=UNION; .x STRING; .y ROW; ..a INT | u OTHER_MEMBERS misreads
          PROTOBUF | u ROW encoded=UNION; .a INT number=1; v ROW encoded=UNION; .c INT number=2 | u ROW encoded=UNION; .a INT number=1; .b INT number=2 | u.b NUMBER_OF_ANOTHER misreads
          CSV      | a STRING                             | b INT NOT NULL                       |
          """)
  void finds(Format format, String written, String read, @Nullable String expected) {
    assertThat(
            Compatibility.check(row(written), row(read), format).stream()
                .map(
                    found ->
                        found.path() + " " + found.cause() + (found.misreads() ? " misreads" : ""))
                .collect(Collectors.joining(", ")))
        .isEqualTo(Objects.requireNonNullElse(expected, ""));
  }
}
