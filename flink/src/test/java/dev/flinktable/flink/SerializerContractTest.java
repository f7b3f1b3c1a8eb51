package dev.flinktable.flink;

import dev.flinktable.flink.tables.Shipment;
import dev.flinktable.flink.tables.ShipmentTable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.stream.IntStream;
import org.apache.flink.api.common.serialization.SerializerConfigImpl;
import org.apache.flink.api.common.typeutils.SerializerTestBase;
import org.apache.flink.api.common.typeutils.TypeSerializer;

/** Flink's own tests of a serializer. */
class SerializerContractTest extends SerializerTestBase<Shipment> {
  @Override
  protected TypeSerializer<Shipment> createSerializer() {
    return FlinkTables.typeInfo(ShipmentTable.INSTANCE)
        .createSerializer(new SerializerConfigImpl());
  }

  @Override
  protected int getLength() {
    return -1;
  }

  @Override
  protected Class<Shipment> getTypeClass() {
    return Shipment.class;
  }

  /** As Flink's own serializer of records. */
  @Override
  protected boolean allowNullInstances(TypeSerializer<Shipment> serializer) {
    return true;
  }

  /** Rows of each length of header, and rows that no topic would take. */
  @Override
  protected Shipment[] getTestData() {
    Shipment.Stop stop = new Shipment.Stop("far too long a name \udc00", null);
    return IntStream.of(0, 1, 3, 4, 10, 1600)
        .mapToObj(
            stops ->
                Shipment.sample(stops)
                    .with(
                        new BigDecimal("1.23456"),
                        Duration.ofNanos(1),
                        Collections.nCopies(stops, stop)))
        .toArray(Shipment[]::new);
  }
}
