package dev.flinktable.benchmarks.json;

import com.dslplatform.json.DslJson;
import com.dslplatform.json.JsonReader;
import com.dslplatform.json.JsonWriter;
import dev.flinktable.benchmarks.trial.Codec;
import java.io.IOException;
import java.util.Objects;

/** DSL-JSON's compiled converters, with one reader and one writer reused. */
final class DslJsonCodec<T> implements Codec<T> {
  private final JsonWriter writer;
  private final JsonReader<Object> reader;
  private final JsonWriter.WriteObject<T> encoder;
  private final JsonReader.ReadObject<T> decoder;

  DslJsonCodec(Class<T> type, JsonReader.DoublePrecision precision) {
    // With no runtime analysis in the settings, it cannot fall back on reflection.
    DslJson<Object> json =
        new DslJson<>(new DslJson.Settings<>().includeServiceLoader().doublePrecision(precision));
    this.writer = json.newWriter();
    this.reader = json.newReader();
    this.encoder = Objects.requireNonNull(json.tryFindWriter(type));
    this.decoder = Objects.requireNonNull(json.tryFindReader(type));
  }

  @Override
  public byte[] write(T row) {
    writer.reset();
    encoder.write(writer, row);
    return writer.toByteArray();
  }

  @Override
  public T read(byte[] bytes) throws IOException {
    reader.process(bytes, bytes.length).getNextToken();
    return Objects.requireNonNull(decoder.read(reader));
  }
}
