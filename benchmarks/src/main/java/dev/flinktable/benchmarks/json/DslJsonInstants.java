package dev.flinktable.benchmarks.json;

import com.dslplatform.json.JsonConverter;
import com.dslplatform.json.JsonReader;
import com.dslplatform.json.JsonWriter;
import com.dslplatform.json.NumberConverter;
import java.io.IOException;
import java.time.Instant;

/** An instant as epoch milliseconds, for the code that DSL-JSON generates. */
@JsonConverter(target = Instant.class)
public final class DslJsonInstants {
  private DslJsonInstants() {}

  public static Instant read(JsonReader<?> reader) throws IOException {
    return Instant.ofEpochMilli(NumberConverter.deserializeLong(reader));
  }

  public static void write(JsonWriter writer, Instant value) {
    NumberConverter.serialize(value.toEpochMilli(), writer);
  }
}
