package dev.flinktable.runtime.internal.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.flinktable.runtime.internal.BadValue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds JSON's numbers against the JDK, bit for bit. The property {@code numbers} sets how many.
 */
class NumbersTest {
  /** Before Java 19 the JDK prints a digit too many at times, and Jackson has its later method. */
  private static final boolean JDK_IS_SHORTEST = Runtime.version().feature() >= 19;

  @Test
  void doublesPrintAsInTheJdkAndReadBack() {
    NumberSamples.doubles()
        .forEach(
            value -> {
              String text = written(out -> out.writeDouble(value));
              same(
                  text,
                  JDK_IS_SHORTEST ? Double.toString(value) : NumberOutput.toString(value, true),
                  value);
              same(Double.parseDouble(text), value, text);
              same(read(text, JsonReader::readDouble), value, text);
            });
  }

  @Test
  void floatsPrintAsInTheJdkAndReadBack() {
    NumberSamples.floats()
        .forEach(
            wide -> {
              float value = (float) wide;
              String text = written(out -> out.writeFloat(value));
              same(
                  text,
                  JDK_IS_SHORTEST ? Float.toString(value) : NumberOutput.toString(value, true),
                  value);
              same(Float.parseFloat(text), value, text);
              same(read(text, JsonReader::readFloat), value, text);
            });
  }

  @Test
  void anyDigitsRoundAsInTheJdk() {
    NumberSamples.texts().forEach(NumbersTest::parsesAsInTheJdk);
  }

  @Test
  void halfwayBetweenTwoDoublesRoundsAsInTheJdk() {
    NumberSamples.doubles()
        .limit(5000 + NumberSamples.COUNT / 20)
        .forEach(x -> aroundHalfway(x, Math.ulp(x)));
    // Only near 2^53 does a halfway point have few enough digits for the fast path.
    new SplittableRandom(5)
        .doubles(NumberSamples.COUNT / 10, 48, 64)
        .map(bits -> Math.pow(2, bits))
        .forEach(x -> aroundHalfway(x, Math.ulp(x)));
  }

  @Test
  void halfwayBetweenTwoFloatsIsNotRoundedTwice() {
    NumberSamples.floats()
        .limit(2000 + NumberSamples.COUNT / 10)
        .forEach(x -> aroundHalfway(x, Math.ulp((float) x)));
  }

  @Test
  void longsPrintAsInTheJdkAndReadBack() {
    NumberSamples.longs()
        .forEach(
            value -> {
              String text = written(out -> out.writeLong(value));
              same(text, Long.toString(value), value);
              same(read(text, JsonReader::readLong), value, text);
            });
  }

  @Test
  void decimalsPrintAsInTheJdkAndReadBack() {
    SplittableRandom random = new SplittableRandom(6);
    for (int i = 0; i < NumberSamples.COUNT; i++) {
      int scale = random.nextInt(39);
      BigDecimal value = new BigDecimal(NumberSamples.anyInteger(random, 120), scale);
      int precision = random.nextInt(Math.max(value.precision(), scale), 39);
      BigDecimal shortest = value.stripTrailingZeros();
      String text = written(out -> out.writeDecimal(shortest, precision, scale));
      same(text, value.toPlainString(), value);
      same(read(text, in -> in.readDecimal(precision, scale)), value, text);
      same(read(shortest.toString(), in -> in.readDecimal(precision, scale)), value, shortest);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9223372036854775808",
        "-9223372036854775809",
        "9999999999999999999",
        "18446744073709551616",
        "18446744073709551617",
        "92233720368547758070"
      })
  void aLongNeverWrapsAround(String text) {
    assertThatThrownBy(() -> read(text, JsonReader::readLong))
        .hasMessageEndingWith("does not fit a 64-bit integer");
  }

  /** Tries the exact point, and the nearest shorter decimals on both sides of it. */
  private static void aroundHalfway(double value, double ulp) {
    BigDecimal halfway =
        new BigDecimal(value).add(new BigDecimal(ulp).divide(BigDecimal.valueOf(2)));
    parsesAsInTheJdk(halfway.toString());
    for (int digits = 17; digits <= 19; digits++) {
      parsesAsInTheJdk(halfway.round(new MathContext(digits, RoundingMode.DOWN)).toString());
      parsesAsInTheJdk(halfway.round(new MathContext(digits, RoundingMode.UP)).toString());
    }
  }

  private static void parsesAsInTheJdk(String text) {
    parsesAs(Double.parseDouble(text), text, JsonReader::readDouble);
    parsesAs(Float.parseFloat(text), text, JsonReader::readFloat);
  }

  private static void parsesAs(Number expected, String text, Function<JsonReader, Number> method) {
    try {
      same(read(text, method), expected, text);
    } catch (BadValue e) {
      same(
          Double.isInfinite(expected.doubleValue()) && e.getMessage().contains("does not fit"),
          true,
          text);
    }
  }

  /**
   * Boxed numbers are equal only bit for bit. An assertion for each would take most of the time.
   */
  private static void same(Object actual, Object expected, Object input) {
    if (!actual.equals(expected)) {
      assertThat(actual).as("%s", input).isEqualTo(expected);
    }
  }

  private static String written(Consumer<JsonWriter> value) {
    JsonWriter out = new JsonWriter();
    value.accept(out);
    return new String(out.finish(), StandardCharsets.US_ASCII);
  }

  private static <T> T read(String text, Function<JsonReader, T> method) {
    JsonReader in = new JsonReader(text.getBytes(StandardCharsets.US_ASCII), 0, text.length());
    T value = method.apply(in);
    in.endDocument();
    return value;
  }
}
