package dev.flinktable.runtime.internal.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.flinktable.runtime.internal.BufferPool;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** The writer moves whole words, so these try each place within a word, and near the end. */
class JsonWriterTest {
  @Test
  void aKeyFitsWhereverTheBufferEnds() {
    JsonColumns columns = new JsonColumns("a", "sixteenBytes");
    JsonKey first = columns.key(0);
    JsonKey second = columns.key(1);
    for (int length = 0; length < 2200; length++) {
      // With the pool empty, the writer starts on its smallest buffer.
      BufferPool.take();
      JsonWriter out = new JsonWriter();
      String text = "x".repeat(length);

      out.beginObject();
      out.key(first);
      out.writeString(text);
      out.key(second);
      out.writeString("");
      out.endObject();

      assertThat(out.finish())
          .asString(StandardCharsets.UTF_8)
          .isEqualTo("{\"a\":\"" + text + "\",\"sixteenBytes\":\"\"}");
    }
  }

  @Test
  void eachCharIsEscapedAsJacksonDoesWhereverItStands() {
    for (char c = 0; c < 0x110; c++) {
      for (int length = 1; length < 27; length++) {
        for (int at = 0; at < length; at++) {
          String text = "x".repeat(at) + c + "x".repeat(length - at - 1);
          JsonWriter out = new JsonWriter();

          out.writeString(text);

          String expected =
              '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
          byte[] bytes = out.finish();
          assertThat(new String(bytes, StandardCharsets.UTF_8)).isEqualToIgnoringCase(expected);
          assertThat(new JsonReader(bytes, 0, bytes.length).readString()).isEqualTo(text);
        }
      }
    }
  }
}
