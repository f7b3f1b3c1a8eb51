package dev.flinktable.flink;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.annotations.Format;
import dev.flinktable.flink.tables.Click;
import dev.flinktable.flink.tables.ClickTable;
import dev.flinktable.flink.tables.Shipment;
import dev.flinktable.flink.tables.ShipmentCsvSerializer;
import dev.flinktable.flink.tables.ShipmentTable;
import dev.flinktable.flink.tables.Topics;
import dev.flinktable.kafka.RegistryUnavailableException;
import dev.flinktable.kafka.SchemaMismatchException;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.testkit.kafka.FakeRegistry;
import dev.flinktable.testkit.kafka.Fault;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.functions.util.ListCollector;
import org.apache.flink.util.InstantiationUtil;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.SerializationException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The DataStream schemas, each after the trip through Java's serialization that a job gives it. */
class SchemasTest {
  private static final Shipment ROW = Shipment.sample(1);
  private static final byte[] DAMAGED = {(byte) 0x80};

  @AutoClose private final FakeRegistry registry = FakeRegistry.start();
  private final Metrics metrics = new Metrics();
  private final KafkaTable<Shipment> topic =
      KafkaTable.of(ShipmentTable.INSTANCE, Format.PROTOBUF, "t")
          .withRegistry(registry.url(), Map.of("max.retries", "0"));
  private final List<Shipment> rows = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(names = {"PROTOBUF", "JSON", "AVRO"})
  void bareRowsFailOrAreCounted(Format format) throws Exception {
    byte[] bytes =
        InstantiationUtil.clone(FlinkTables.serializationSchema(ShipmentTable.INSTANCE, format))
            .serialize(ROW);
    var failing =
        InstantiationUtil.clone(FlinkTables.deserializationSchema(ShipmentTable.INSTANCE, format));
    var skipping =
        InstantiationUtil.clone(
            FlinkTables.deserializationSchema(ShipmentTable.INSTANCE, format, BadRows.SKIP));
    skipping.open(metrics);

    for (byte[] message : Arrays.asList(DAMAGED, bytes, null, DAMAGED)) {
      skipping.deserialize(message, new ListCollector<>(rows));
    }

    assertThat(rows).containsExactly(ROW);
    assertThat(metrics.skipped()).isEqualTo(2);
    assertThat(failing.deserialize(bytes)).isEqualTo(ROW);
    assertThatThrownBy(() -> failing.deserialize(DAMAGED)).isInstanceOf(RowFormatException.class);
  }

  @Test
  void csvIsWrittenToo() throws Exception {
    var schema =
        InstantiationUtil.clone(FlinkTables.serializationSchema(ShipmentCsvSerializer.INSTANCE));

    assertThat(schema.serialize(ROW))
        .asString(StandardCharsets.UTF_8)
        .startsWith("1,SENT,fragile №1,");
  }

  private void read(KafkaTable<Shipment> table, byte[]... values) throws Exception {
    var schema = InstantiationUtil.clone(table.deserializationSchema());
    schema.open(metrics);
    for (byte[] value : values) {
      schema.deserialize(new ConsumerRecord<>("t", 3, 42, null, value), new ListCollector<>(rows));
    }
  }

  private byte[] framed() {
    return Topics.serde(ShipmentTable.INSTANCE, Format.PROTOBUF, registry, false)
        .serializer()
        .serialize("t", ROW);
  }

  @Test
  void aBadRecordFailsWithItsPlace() {
    byte[] cut = Arrays.copyOf(framed(), 20);

    assertThatThrownBy(() -> read(topic, cut))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("topic 't'", "Shipment.", "partition 3, offset 42");
  }

  @Test
  void badRecordsAreSkippedAndCountedButTombstonesAreNotBad() throws Exception {
    read(topic.withBadRows(BadRows.SKIP), DAMAGED, framed(), null, Arrays.copyOf(framed(), 20));

    assertThat(rows).containsExactly(ROW);
    assertThat(metrics.skipped()).isEqualTo(2);
  }

  @Test
  void skippingHidesNeitherADeadRegistryNorAForeignSchema() {
    byte[] good = framed();
    byte[] foreign =
        Topics.serde(ClickTable.INSTANCE, Format.PROTOBUF, registry, false)
            .serializer()
            .serialize("other", new Click(1, "p", Instant.EPOCH));
    KafkaTable<Shipment> skipping = topic.withBadRows(BadRows.SKIP);

    assertThatThrownBy(() -> read(skipping, foreign)).isInstanceOf(SchemaMismatchException.class);
    registry.failAlways(Fault.status(503));
    assertThatThrownBy(() -> read(skipping, good)).isInstanceOf(RegistryUnavailableException.class);
    assertThat(metrics.skipped()).isZero();
  }

  @Test
  void aSinkSkipsABadRowButNotADeadRegistry() throws Exception {
    Shipment bad = ROW.with(new BigDecimal("0.001"), Duration.ZERO, List.of());
    var failing = topic.serializationSchema();
    var skipping = InstantiationUtil.clone(topic.withBadRows(BadRows.SKIP).serializationSchema());
    failing.open(metrics, null);
    skipping.open(metrics, null);

    registry.failAlways(Fault.status(503));
    assertThatThrownBy(() -> skipping.serialize(ROW, null, null))
        .isInstanceOf(RegistryUnavailableException.class);
    registry.recover();
    assertThatThrownBy(() -> failing.serialize(bad, null, null))
        .hasMessageContaining("Shipment.weight");
    assertThat(skipping.serialize(bad, null, null)).isNull();
    assertThat(skipping.serialize(ROW, null, 5L).timestamp()).isEqualTo(5);
    assertThat(metrics.skipped()).isEqualTo(1);
  }

  @Test
  void mistakesShowBeforeTheJobRuns() {
    assertThatThrownBy(() -> KafkaTable.of(ClickTable.INSTANCE, Format.AVRO, "t"))
        .hasMessageContaining("add AVRO");
    assertThatThrownBy(() -> topic.withRegistry("")).isInstanceOf(ConfigException.class);
    assertThatThrownBy(
            () -> KafkaTable.of(ClickTable.INSTANCE, Format.JSON, "t").createUpsertTable(Map.of()))
        .hasMessageContaining("Click has no @PrimaryKey");
  }
}
