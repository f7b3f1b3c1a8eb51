package dev.flinktable.kafka;

import dev.flinktable.annotations.Format;
import dev.flinktable.kafka.internal.config.TableChoice;
import dev.flinktable.runtime.TableDefinition;
import java.util.Map;
import org.apache.kafka.common.serialization.Serde;

/**
 * A {@link KafkaTableSerializer} and a {@link KafkaTableDeserializer} for one table and format.
 *
 * <p>Call {@link #configure} once before use, with {@code schema.registry.url} at least. Kafka does
 * so only for a serde that it creates from a class name. After that it is thread-safe. Until then
 * each row fails with a {@link RegistryUnavailableException}.
 *
 * @param <T> the table's record
 */
public final class TableSerde<T> implements Serde<T> {
  private final KafkaTableSerializer<T> serializer;
  private final KafkaTableDeserializer<T> deserializer;

  /**
   * Creates a serde that is named by class, as in {@code default.value.serde}. It takes the table
   * from {@code flinktable.value.record} and {@code flinktable.value.format}, or their {@code key}
   * twins.
   */
  public TableSerde() {
    this(TableChoice.fromSettings());
  }

  /**
   * Creates a serde with Confluent's framing. For a key, pass {@code OrderTable.INSTANCE.key()}.
   *
   * @throws IllegalArgumentException if the table lacks the format, or it is CSV
   */
  public TableSerde(TableDefinition<T> table, Format format) {
    this(TableChoice.framed(table, format));
  }

  private TableSerde(TableChoice<T> choice) {
    this.serializer = new KafkaTableSerializer<>(choice);
    this.deserializer = new KafkaTableDeserializer<>(choice);
  }

  /**
   * Creates a serde for bare rows. It uses no registry and needs no settings, and so cannot check
   * which schema a row was written with. Avro's bare rows read only with the very version of the
   * record that wrote them. For a key, call {@code configure(Map.of(), true)}, or it removes the
   * value's schema id header in place of the key's.
   *
   * @throws IllegalArgumentException if the table lacks the format, or it is CSV
   */
  public static <T> TableSerde<T> unframed(TableDefinition<T> table, Format format) {
    return new TableSerde<>(TableChoice.unframed(table, format));
  }

  /**
   * Takes the settings. It makes no call to the registry.
   *
   * @throws org.apache.kafka.common.config.ConfigException if a setting is missing or wrong, or is
   *     one of Confluent's that is not supported
   */
  @Override
  public void configure(Map<String, ?> configs, boolean isKey) {
    deserializer.configure(configs, isKey);
    serializer.configure(configs, isKey);
  }

  /** Returns the serializer, which is the same at each call and is configured with this serde. */
  @Override
  public KafkaTableSerializer<T> serializer() {
    return serializer;
  }

  /** Returns the deserializer, which is the same at each call and is configured with this serde. */
  @Override
  public KafkaTableDeserializer<T> deserializer() {
    return deserializer;
  }

  /** Lets go of the connections to the registry. A later call opens new ones. */
  @Override
  public void close() {
    serializer.close();
    deserializer.close();
  }
}
