package dev.flinktable.flink.internal.connector;

import dev.flinktable.flink.BadRows;
import dev.flinktable.flink.internal.stream.BadRowPolicy;
import dev.flinktable.flink.internal.stream.SerdeSpec;
import dev.flinktable.kafka.KafkaTableDeserializer;
import java.io.Serializable;
import java.util.Objects;
import org.apache.flink.api.common.serialization.DeserializationSchema;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.connector.kafka.source.reader.deserializer.KafkaRecordDeserializationSchema;
import org.apache.flink.util.Collector;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.SerializationException;
import org.jspecify.annotations.Nullable;

/** Reads a Kafka record's value, and its key if that is wanted, into one element. */
public final class RecordReader<K, V, E> implements KafkaRecordDeserializationSchema<E> {
  private static final long serialVersionUID = 1L;

  /** Makes the element, or null for none. */
  public interface Joiner<K, V, E> extends Serializable {
    @Nullable E join(@Nullable K key, @Nullable V value);
  }

  private final @Nullable SerdeSpec<K> keySpec;
  private final SerdeSpec<V> valueSpec;
  private final Joiner<K, V, E> joiner;
  private final TypeInformation<E> type;
  private final BadRowPolicy badRows;
  private transient @Nullable KafkaTableDeserializer<K> keys;
  private transient @Nullable KafkaTableDeserializer<V> values;

  public RecordReader(
      @Nullable SerdeSpec<K> key,
      SerdeSpec<V> value,
      Joiner<K, V, E> joiner,
      TypeInformation<E> type,
      BadRows badRows) {
    this.keySpec = key;
    this.valueSpec = value;
    this.joiner = joiner;
    this.type = type;
    this.badRows = new BadRowPolicy(badRows);
  }

  @Override
  public void open(DeserializationSchema.InitializationContext context) {
    keys = keySpec == null ? null : keySpec.open().deserializer();
    values = valueSpec.open().deserializer();
    badRows.open(context.getMetricGroup());
  }

  @Override
  public void deserialize(ConsumerRecord<byte[], byte[]> record, Collector<E> out) {
    E element = read(record);
    // Apart from reading, since what fails in the operators that follow is no bad row.
    if (element != null) {
      out.collect(element);
    }
  }

  private @Nullable E read(ConsumerRecord<byte[], byte[]> record) {
    try {
      return joiner.join(
          keys == null ? null : keys.deserialize(record.topic(), record.headers(), record.key()),
          Objects.requireNonNull(values, "the schema was not opened")
              .deserialize(record.topic(), record.headers(), record.value()));
    } catch (SerializationException e) {
      if (!SerdeSpec.isBadRow(e)) {
        throw e;
      }
      String place = " (partition " + record.partition() + ", offset " + record.offset() + ")";
      badRows.handle(new SerializationException(e.getMessage() + place, e.getCause()));
      return null;
    }
  }

  @Override
  public TypeInformation<E> getProducedType() {
    return type;
  }
}
