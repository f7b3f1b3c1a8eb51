package dev.flinktable.kafka;

import static dev.flinktable.kafka.Fixture.hex;
import static dev.flinktable.kafka.Fixture.idOf;
import static dev.flinktable.kafka.Fixture.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.flinktable.annotations.Format;
import dev.flinktable.kafka.tables.Name;
import dev.flinktable.kafka.tables.Purchase;
import dev.flinktable.kafka.tables.PurchaseKey;
import dev.flinktable.kafka.tables.PurchaseTable;
import dev.flinktable.runtime.TableDefinition;
import dev.flinktable.testkit.Scratch;
import dev.flinktable.testkit.kafka.Broker;
import dev.flinktable.testkit.kafka.Fault;
import java.time.Duration;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.RecordDeserializationException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.kstream.Materialized;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.state.Stores;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Kafka's own clients, against a real broker. */
class BrokerTest {
  private final Broker broker = Broker.shared();

  @AutoClose private final Fixture fixture = new Fixture();

  /** All as text, as a properties file gives it. */
  private Map<String, Object> properties(Format format) {
    return fixture.settings(
        "bootstrap.servers=" + broker.bootstrapServers(),
        "key.serializer=dev.flinktable.kafka.KafkaTableSerializer",
        "value.serializer=dev.flinktable.kafka.KafkaTableSerializer",
        "key.deserializer=dev.flinktable.kafka.KafkaTableDeserializer",
        "value.deserializer=dev.flinktable.kafka.KafkaTableDeserializer",
        "flinktable.key.record=dev.flinktable.kafka.tables.PurchaseKey",
        "flinktable.value.record=dev.flinktable.kafka.tables.Purchase",
        "flinktable.key.format=" + format,
        "flinktable.value.format=" + format);
  }

  @ParameterizedTest
  @EnumSource(names = {"PROTOBUF", "JSON", "AVRO"})
  void producesAndConsumesKeysValuesAndTombstones(Format format) throws Exception {
    String topic = broker.createTopic("purchases-" + format);
    Purchase row = Purchase.sample(7);
    PurchaseKey key = PurchaseTable.INSTANCE.keyOf(row);
    try (var producer = new KafkaProducer<PurchaseKey, Purchase>(properties(format))) {
      producer.send(new ProducerRecord<>(topic, key, row)).get();
      producer.send(new ProducerRecord<>(topic, key, null)).get();
    }
    try (var consumer = new KafkaConsumer<PurchaseKey, Purchase>(properties(format))) {
      assertThat(Broker.read(consumer, topic, 2))
          .extracting(ConsumerRecord::key, ConsumerRecord::value)
          .containsExactly(tuple(new PurchaseKey(7), row), tuple(new PurchaseKey(7), null));
    }
    ConsumerRecord<byte[], byte[]> stored = broker.read(topic, 1).get(0);
    assertThat(fixture.registry.ids(topic + "-key")).containsExactly(idOf(stored.key()));
    assertThat(fixture.registry.ids(topic + "-value")).containsExactly(idOf(stored.value()));
  }

  @Test
  void aConsumerLosesNoRowToAnOutage() {
    String topic = broker.createTopic("outage");
    TableSerde<Name> serde = fixture.names(Format.PROTOBUF);
    broker.send(new ProducerRecord<>(topic, write(serde, Name.SAMPLE)));
    fixture.registry.failAlways(Fault.status(503));

    try (var consumer =
        new KafkaConsumer<>(broker.settings(), new ByteArrayDeserializer(), serde.deserializer())) {
      assertThatThrownBy(() -> Broker.read(consumer, topic, 1))
          .isInstanceOf(RecordDeserializationException.class)
          .hasCauseInstanceOf(RegistryUnavailableException.class);
      fixture.registry.recover();

      assertThat(consumer.poll(Duration.ofMinutes(1)))
          .extracting(ConsumerRecord::value)
          .containsExactly(Name.SAMPLE);
    }
  }

  @Test
  void streamsRunWithDefaultSerdesAndAStoreOnRowsWithAnIdHeader() {
    String input = broker.createTopic("streams-in");
    String output = broker.createTopic("streams-out");
    sendWithIdHeaders(input, Purchase.sample(7));
    TableSerde<Name> names = fixture.names(Format.AVRO);
    StreamsBuilder builder = new StreamsBuilder();
    builder.<PurchaseKey, Purchase>stream(input)
        .toTable(
            Materialized.<PurchaseKey, Purchase>as(Stores.inMemoryKeyValueStore("latest"))
                .withCachingDisabled())
        .toStream()
        .mapValues(row -> new Name(row.customer(), row.total().toString()))
        .to(output, Produced.valueSerde(names));
    Map<String, Object> settings = properties(Format.PROTOBUF);
    settings.keySet().removeIf(name -> name.endsWith("serializer"));
    settings.put("application.id", "streams-test");
    settings.put("state.dir", Scratch.directory().toString());
    settings.put("default.key.serde", "dev.flinktable.kafka.TableSerde");
    settings.put("default.value.serde", "dev.flinktable.kafka.TableSerde");

    try (KafkaStreams streams = new KafkaStreams(builder.build(), new StreamsConfig(settings))) {
      streams.start();
      ConsumerRecord<byte[], byte[]> result = broker.read(output, 1).get(0);
      assertThat(names.deserializer().deserialize(output, result.headers(), result.value()))
          .isEqualTo(new Name("Zoë", "19.90"));
      assertThat(result.headers()).isEmpty();
    }
  }

  private void sendWithIdHeaders(String topic, Purchase row) {
    Headers headers =
        new RecordHeaders()
            .add("__key_schema_id", idHeader(topic + "-key", PurchaseTable.INSTANCE.key()))
            .add("__value_schema_id", idHeader(topic + "-value", PurchaseTable.INSTANCE));
    byte[] key =
        PurchaseTable.INSTANCE.key().serializer(Format.PROTOBUF).serialize(PurchaseKey.of(row));
    broker.send(
        new ProducerRecord<>(
            topic,
            null,
            key,
            PurchaseTable.INSTANCE.serializer(Format.PROTOBUF).serialize(row),
            headers));
  }

  private byte[] idHeader(String subject, TableDefinition<?> table) {
    UUID guid =
        fixture.registry.guid(
            fixture.registry.register(subject, Format.PROTOBUF, table.schema(Format.PROTOBUF)));
    return hex("01" + guid.toString().replace("-", "") + "00");
  }
}
