package dev.flinktable.fuzz;

import static dev.flinktable.fuzz.Examples.json;
import static dev.flinktable.fuzz.Refusals.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.flinktable.runtime.TableSerializer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The spellings of each scalar in JSON. */
class JsonValuesTest {
  private static final TableSerializer<Scalars> JSON = ScalarsJsonSerializer.INSTANCE;

  @Test
  void writesEachTypeAsTheMappingSays() {
    assertThat(JSON.serialize(Examples.SCALARS))
        .isEqualTo(
            json(
                "{'flag':true,'tiny':-8,'small':300,'count':70000,'big':-9223372036854775808,"
                    + "'ratio':0.1,'score':1.25E-7,'text':'a\\'é€🙂\\n','data':'Af4D','price':-12.50,"
                    + "'exact':123456789.01234567890123456789,'day':19844,'time':73060005,"
                    + "'local':-14182940000,'at':1714550400250}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      flag  | false                                 | false
      flag  | 'true'                                | true
      flag  | 'FALSE'                               | false
      tiny  | -128                                  | -128
      small | '32767'                               | 32767
      count | 7.0                                   | 7
      count | 7e0                                   | 7
      count | 700E-2                                | 7
      count | 0.7e+1                                | 7
      count | -0                                    | 0
      count | 0e999999999                           | 0
      count | '7.00'                                | 7
      count | ' +007 '                              | 7
      big   | 9007199254740993.0                    | 9007199254740993
      big   | 9.223372036854775807e18               | 9223372036854775807
      ratio | '0.1'                                 | 0.1
      ratio | 16777217                              | 1.6777216E7
      score | -0                                    | -0.0
      score | '.5'                                  | 0.5
      score | '1e3'                                 | 1000.0
      score | 1e-999999999                          | 0.0
      text  | '\\/\\u0041\\\\'                      | /A\\
      text  | 'null'                                | null
      data  | 'Af4='                                | 0x01fe
      data  | 'Af4'                                 | 0x01fe
      data  | ''                                    | 0x
      price | 12.5                                  | 12.50
      price | 12.5000000000000000000000             | 12.50
      price | 1.25e1                                | 12.50
      price | 9999999999.99                         | 9999999999.99
      price | 0e999999999                           | 0.00
      price | '12.50'                               | 12.50
      price | '-123'                                | -123.00
      price | '123'                                 | 123.00
      price | 'BOI='                                | 12.50
      price | '+x4='                                | -12.50
      price | 'AA=='                                | 0.00
      price | 'AYag'                                | 1000.00
      exact | 'BWvHXi1jEAAA'                        | 1.00000000000000000000
      day   | '2024-05-01'                          | 2024-05-01
      day   | '19844'                               | 2024-05-01
      day   | 19844.0                               | 2024-05-01
      day   | -719162                               | 0001-01-01
      day   | 2932896                               | 9999-12-31
      time  | '20:17:40'                            | 20:17:40
      time  | '20:17'                               | 20:17
      time  | '20:17:40.123456'                     | 20:17:40.123456
      time  | '86399999'                            | 23:59:59.999
      local | '1969-07-20 20:17:40'                 | 1969-07-20T20:17:40
      local | '1969-07-20T20:17:40.5'               | 1969-07-20T20:17:40.500
      local | '1969-07-20T20:17:40Z'                | 1969-07-20T20:17:40
      local | '1969-07-20'                          | 1969-07-20T00:00
      local | -1                                    | 1969-12-31T23:59:59.999
      at    | '2024-05-01T10:00:00+02:00'           | 2024-05-01T08:00:00Z
      at    | '2024-05-01 10:00:00 -0230'           | 2024-05-01T12:30:00Z
      at    | '2024-05-01 10:00:00+02'              | 2024-05-01T08:00:00Z
      at    | '2024-05-01 10:00:00 UTC'             | 2024-05-01T10:00:00Z
      at    | '2024-05-01t10:00:00.000000001z'      | 2024-05-01T10:00:00.000000001Z
      at    | '2024-05-01T10:00:00'                 | 2024-05-01T10:00:00Z
      at    | '1714557600000'                       | 2024-05-01T10:00:00Z
      at    | 1.7145576E12                          | 2024-05-01T10:00:00Z
      at    | 20240501                              | 1970-01-01T05:37:20.501Z
      """)
  void reads(String column, String written, String expected) {
    for (byte[] row : inAndOutOfOrder(column, written)) {
      assertThat(Rows.column(JSON.deserialize(row), column)).hasToString(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      flag  | 1                           | expected true or false, but found `1}`
      flag  | 'yes'                       | "yes" is neither true nor false
      tiny  | 128                         | 128 does not fit TINYINT
      small | '-32769'                    | -32769 does not fit SMALLINT
      count | 2147483648                  | 2147483648 does not fit INT
      count | 7.5                         | "7.5" is not a whole number
      count | 1e-999999999                | "1e-999999999" is not a whole number
      count | ''                          | "" is not a number
      count | '1,000'                     | "1,000" is not a number
      count | '0x10'                      | "0x10" is not a number
      count | '٧'                         | "٧" is not a number
      count | true                        | expected a number, but found `true}`
      count | [7]                         | expected a number, but found `[7]}`
      count | 007                         | has a number with a leading zero
      count | 7.                          | has a number that lacks a digit
      count | -                           | has a number that lacks a digit
      big   | 1e999999999                 | "1e999999999" does not fit a 64-bit integer
      big   | 1e2147483647                | "1e2147483647" does not fit a 64-bit integer
      big   | 1e99999999999               | "1e99999999999" has an exponent that is out of range
      ratio | 3.5e38                      | "3.5e38" does not fit FLOAT
      score | 1e999999999                 | "1e999999999" does not fit DOUBLE
      score | 1e4294967297                | "1e4294967297" does not fit DOUBLE
      score | 1e+                         | has a number that lacks a digit
      score | 'NaN'                       | "NaN" is not a number
      score | '1.5d'                      | "1.5d" is not a number
      text  | 7                           | expected text, but found `7}`
      text  | 'a\tb'                      | has the byte 0x09 inside a string, where it must be escaped
      text  | '\\ud83d'                   | has the lone surrogate \\ud83d
      text  | '\\ude42\\ud83d'            | has the lone surrogate \\ude42
      text  | '\\u12'                     | has a \\u without four hexadecimal digits
      text  | '\\u004İ'                   | has a \\u without four hexadecimal digits
      text  | 'a\\'                       | is cut off in the middle of a string
      data  | 'a b'                       | "a b" is not base64
      price | 12.505                      | 12.505 does not fit DECIMAL(12, 2) without rounding
      price | 10000000000                 | 10000000000 does not fit DECIMAL(12, 2)
      price | 1e999999999                 | 1E+999999999 does not fit DECIMAL(12, 2)
      price | 1e-2000000000               | 1E-2000000000 does not fit DECIMAL(12, 2) without rounding
      price | 'BWvHXi1jEAAA'              | 1000000000000000000.00 does not fit DECIMAL(12, 2)
      price | '1234'                      | "1234" is ambiguous: it is both a number and base64. Write the number without quotes
      price | '1e10'                      | "1e10" is ambiguous: it is both
      price | 'NULL'                      | "NULL" is not a number
      day   | '01/02/2024'                | "01/02/2024" is ambiguous, since day or month may come first. Write a date such as 2024-05-01
      day   | '1.2.24'                    | "1.2.24" is ambiguous, since
      day   | '2023-02-29'                | "2023-02-29" is not a date such as 2024-05-01
      day   | '2024-05-01T10:00:00'       | "2024-05-01T10:00:00" is not a date
      day   | '0000-12-31'                | 0000-12-31 is outside the years 1 to 9999
      day   | 2932897                     | day 2932897 since 1970 is outside the years 1 to 9999
      time  | '24:00:00'                  | "24:00:00" is not a time such as 20:17:40
      time  | '20.17.40'                  | "20.17.40" is not a time such as 20:17:40
      time  | 86400000                    | 86400000 milliseconds is not a time of day
      time  | -1                          | -1 milliseconds is not a time of day
      local | '2024-05-01T10:00:00+02:00' | "2024-05-01T10:00:00+02:00" is ambiguous: it has an offset, but the column has no time zone
      local | '20240501100000'            | "20240501100000" is ambiguous: it is both a date and a count of milliseconds
      at    | '20240501'                  | "20240501" is ambiguous: it is both a date and a count of milliseconds
      at    | '01/02/2024 10:00'          | "01/02/2024 10:00" is ambiguous, since
      at    | '2024-05-01 10:00:00 CET'   | "2024-05-01 10:00:00 CET" is not a timestamp such as
      at    | '2024-05-01T10:00:00+25:00' | "2024-05-01T10:00:00+25:00" is not a timestamp such as
      at    | '0001-01-01T00:00:00+01:00' | second -62135600400 since 1970 is outside the years 1 to 9999
      at    | 1714557600.5                | "1714557600.5" is not a whole number
      at    | 9223372036854775807         | second 9223372036854775 since 1970 is outside the years
      """)
  void refuses(String column, String written, String problem) {
    for (byte[] row : inAndOutOfOrder(column, written)) {
      assertThat(refusal(() -> JSON.deserialize(row)))
          .startsWith("Scalars." + column + ": " + problem);
    }
  }

  @Test
  void everyCharacterTravelsBothWaysWithJackson() throws IOException {
    int[] all =
        IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
            .filter(c -> Character.getType(c) != Character.SURROGATE)
            .toArray();
    travels(new String(all, 0, all.length));
    travels("\u0001".repeat(5000) + "€".repeat(5000));
  }

  @Test
  void aSpecialCharacterIsFoundAtEveryPlaceInAWord() throws IOException {
    for (String special : List.of("\"", "\\", "\u001f", "\u007f", "é", "\uFFFD", "🙂", " !#[]")) {
      for (int before = 0; before < 18; before++) {
        for (int after = 0; after < 10; after++) {
          travels("x".repeat(before) + special + "y".repeat(after));
        }
      }
    }
  }

  private static final ObjectMapper JACKSON = new ObjectMapper();

  private static void travels(String text) throws IOException {
    byte[] ours = JSON.serialize(Rows.with(Scalars.class, "text", text));
    assertThat(JACKSON.readTree(ours).get("text").textValue()).isEqualTo(text);
    assertThat(JSON.deserialize(ours).text()).isEqualTo(text);
    assertThat(JSON.deserialize(JACKSON.writeValueAsBytes(Map.of("text", text))).text())
        .isEqualTo(text);
  }

  /** The column after all that come before it, and after an unknown one. */
  private static List<byte[]> inAndOutOfOrder(String column, String written) {
    String nulls =
        new String(JSON.serialize(Rows.with(Scalars.class, "", null)), StandardCharsets.UTF_8);
    String member = "'" + column + "':" + written + "}";
    return List.of(
        json(nulls.substring(0, nulls.indexOf('"' + column + '"')) + member),
        json("{'x':0," + member));
  }
}
