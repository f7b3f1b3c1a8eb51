package dev.flinktable.kafka.internal;

import dev.flinktable.kafka.internal.config.Settings;
import dev.flinktable.kafka.internal.config.Side;
import dev.flinktable.kafka.internal.config.TableChoice;
import dev.flinktable.kafka.internal.config.TableFormat;
import dev.flinktable.runtime.RowFormatException;
import java.util.function.Function;
import org.apache.kafka.common.errors.SerializationException;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Writes rows, behind the prefix that their table and topic call for. */
public final class RowEncoder<T> {

  private final Side side;
  private final Function<Class<?>, TableFormat<T>> tables;
  private final @Nullable SchemaChooser chooser;
  private final int cacheSize;
  private final BoundedCache<Class<?>, Writer> writers;

  public RowEncoder(TableChoice<T> choice, Settings settings, Side side) {
    this.side = side;
    this.tables = choice.byRowClass(settings, side);
    this.chooser = choice.framed(settings, side) ? new SchemaChooser(settings, side) : null;
    this.cacheSize = settings.cacheSize();
    this.writers = new BoundedCache<>(cacheSize);
  }

  public byte[] encode(@Nullable String topic, @Nullable Headers headers, T row) {
    Target<T> target = null;
    try {
      Writer writer = writers.get(row.getClass());
      if (writer == null) {
        writer = writers.keep(row.getClass(), new Writer(tables.apply(row.getClass())));
      }
      target = writer.target(topic);
      byte[] bytes = target.write(row);
      removeStaleId(headers);
      return bytes;
    } catch (SerializationException | RowFormatException e) {
      throw Failures.of("write", side, topic, target == null ? null : target.schema(), e);
    }
  }

  /** Kafka Streams passes an input's headers on, and readers trust the header over the prefix. */
  private void removeStaleId(@Nullable Headers headers) {
    if (headers != null && headers.lastHeader(side.header()) != null) {
      try {
        headers.remove(side.header());
      } catch (IllegalStateException e) {
        throw new SerializationException(
            "its header " + side.header() + " would mislead readers, and the headers are read-only",
            e);
      }
    }
  }

  public void close() {
    if (chooser != null) {
      chooser.close();
    }
  }

  private final class Writer {
    final TableFormat<T> table;
    final BoundedCache<String, Target<T>> byTopic = new BoundedCache<>(cacheSize);

    Writer(TableFormat<T> table) {
      this.table = table;
    }

    Target<T> target(@Nullable String topic) {
      String name = topic == null || chooser == null ? "" : topic;
      Target<T> known = byTopic.get(name);
      if (known != null) {
        return known;
      }
      return byTopic.keep(
          name,
          chooser == null ? new Target<>(null, table::serialize) : chooser.choose(table, name));
    }
  }
}
