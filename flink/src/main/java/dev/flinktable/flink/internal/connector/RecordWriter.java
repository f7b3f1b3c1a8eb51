package dev.flinktable.flink.internal.connector;

import dev.flinktable.flink.BadRows;
import dev.flinktable.flink.internal.stream.BadRowPolicy;
import dev.flinktable.flink.internal.stream.SerdeSpec;
import dev.flinktable.kafka.KafkaTableSerializer;
import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.flink.api.common.serialization.SerializationSchema;
import org.apache.flink.connector.kafka.lineage.DefaultKafkaDatasetFacet;
import org.apache.flink.connector.kafka.lineage.DefaultKafkaDatasetIdentifier;
import org.apache.flink.connector.kafka.lineage.KafkaDatasetFacet;
import org.apache.flink.connector.kafka.lineage.KafkaDatasetFacetProvider;
import org.apache.flink.connector.kafka.sink.KafkaRecordSerializationSchema;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;

/** Writes an element as a Kafka record's value, and as its key if it has one. */
public final class RecordWriter<K, V, E>
    implements KafkaRecordSerializationSchema<E>, KafkaDatasetFacetProvider {
  private static final long serialVersionUID = 1L;

  /** Takes the key or the value from an element. */
  public interface Getter<E, P> extends Serializable {
    @Nullable P get(E element);
  }

  /** How one half of a record is made. */
  public record Half<E, P>(SerdeSpec<P> spec, Getter<E, P> getter) implements Serializable {}

  private final String topic;
  private final @Nullable Half<E, K> key;
  private final Half<E, V> value;
  private final BadRowPolicy badRows;
  private transient @Nullable KafkaTableSerializer<K> keys;
  private transient @Nullable KafkaTableSerializer<V> values;

  public RecordWriter(String topic, @Nullable Half<E, K> key, Half<E, V> value, BadRows badRows) {
    this.topic = topic;
    this.key = key;
    this.value = value;
    this.badRows = new BadRowPolicy(badRows);
  }

  @Override
  public void open(SerializationSchema.InitializationContext context, KafkaSinkContext sink) {
    keys = key == null ? null : key.spec.open().serializer();
    values = value.spec.open().serializer();
    badRows.open(context.getMetricGroup());
  }

  @Override
  public @Nullable ProducerRecord<byte[], byte[]> serialize(
      E element, KafkaSinkContext sink, @Nullable Long timestamp) {
    try {
      byte[] valueBytes =
          Objects.requireNonNull(values, "the schema was not opened")
              .serialize(topic, value.getter.get(element));
      byte[] keyBytes =
          keys == null || key == null ? null : keys.serialize(topic, key.getter.get(element));
      // Kafka has no time before 1970, and stamps a record that has none.
      return new ProducerRecord<>(
          topic, null, timestamp == null || timestamp < 0 ? null : timestamp, keyBytes, valueBytes);
    } catch (SerializationException e) {
      if (!SerdeSpec.isBadRow(e)) {
        throw e;
      }
      badRows.handle(e);
      return null;
    }
  }

  /**
   * Names the topic, for lineage, and for a sink that pools its transactions and must list them.
   */
  @Override
  public Optional<KafkaDatasetFacet> getKafkaDatasetFacet() {
    return Optional.of(
        new DefaultKafkaDatasetFacet(DefaultKafkaDatasetIdentifier.ofTopics(List.of(topic))));
  }
}
