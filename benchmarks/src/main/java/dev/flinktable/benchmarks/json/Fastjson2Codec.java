package dev.flinktable.benchmarks.json;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONReader;
import com.alibaba.fastjson2.JSONWriter;
import dev.flinktable.benchmarks.trial.Codec;
import java.nio.charset.StandardCharsets;

/** fastjson2, which generates bytecode for each record as it first meets it. */
final class Fastjson2Codec<T> implements Codec<T> {
  private final Class<T> type;
  private final JSONWriter.Context writing =
      new JSONWriter.Context("millis", JSONWriter.Feature.WriteNulls);
  private final JSONReader.Context reading = new JSONReader.Context();

  Fastjson2Codec(Class<T> type) {
    this.type = type;
  }

  @Override
  public byte[] write(T row) {
    return JSON.toJSONBytes(row, StandardCharsets.UTF_8, writing);
  }

  @Override
  public T read(byte[] bytes) {
    return JSON.parseObject(bytes, type, reading);
  }
}
