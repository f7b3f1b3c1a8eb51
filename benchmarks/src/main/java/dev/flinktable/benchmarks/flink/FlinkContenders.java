package dev.flinktable.benchmarks.flink;

import dev.flinktable.benchmarks.rows.Order;
import dev.flinktable.benchmarks.rows.OrderTable;
import dev.flinktable.benchmarks.rows.RowSet;
import dev.flinktable.benchmarks.rows.RowSets;
import dev.flinktable.benchmarks.trial.Codec;
import dev.flinktable.benchmarks.trial.Lineup;
import dev.flinktable.flink.FlinkTables;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.flink.api.common.serialization.SerializerConfigImpl;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeutils.TypeSerializer;
import org.apache.flink.api.java.typeutils.PojoTypeInfo;
import org.apache.flink.core.memory.DataInputDeserializer;
import org.apache.flink.core.memory.DataOutputSerializer;
import org.apache.fory.Fory;

/** The same record for all three: Flink takes it as a POJO, and Fory generates code for it. */
public final class FlinkContenders {
  private static final String STATE = "state";
  private static final String POJO = "PojoSerializer";
  private static final long JOB_ROWS = 2_000_000;

  /** With lists that can change, so that no contender may share them with a copy. */
  static final RowSet<Order> ROWS = RowSets.ORDER.map(FlinkContenders::withArrayLists);

  private FlinkContenders() {}

  public static void enter(Lineup lineup) {
    enter(lineup, Lineup.OURS, FlinkContenders::ours);
    enter(lineup, POJO, FlinkContenders::pojo);
    lineup.codec(ROWS, STATE, "Fory", () -> new ForyCodec(fory()));
    lineup.copy(ROWS, STATE, "Fory", () -> fory()::copy);
  }

  private static void enter(Lineup lineup, String name, Supplier<TypeInformation<Order>> type) {
    lineup.codec(ROWS, STATE, name, () -> new FlinkCodec(serializer(type.get())));
    lineup.copy(ROWS, STATE, name, () -> serializer(type.get())::copy);
    lineup.job(ROWS.name(), "job", name, JOB_ROWS, () -> KeyedJob.run(type.get(), JOB_ROWS));
  }

  static TypeInformation<Order> ours() {
    return FlinkTables.typeInfo(OrderTable.INSTANCE);
  }

  static TypeInformation<Order> pojo() {
    return (PojoTypeInfo<Order>) TypeInformation.of(Order.class);
  }

  /** With Kryo off, which would flatter us. */
  private static TypeSerializer<Order> serializer(TypeInformation<Order> type) {
    SerializerConfigImpl config = new SerializerConfigImpl();
    config.setGenericTypes(false);
    return type.createSerializer(config);
  }

  /** Fory's fastest mode: Java alone, registered classes, no references and no evolution. */
  private static Fory fory() {
    Fory fory =
        Fory.builder()
            .withXlang(false)
            .withCompatible(false)
            .withRefTracking(false)
            .withRefCopy(false)
            .withAsyncCompilation(false)
            .build();
    List.of(Order.class, Order.Address.class, Order.Item.class).forEach(fory::register);
    return fory;
  }

  private static Order withArrayLists(Order order) {
    return new Order(
        order.id(),
        order.customerId(),
        order.note(),
        order.total(),
        order.createdAt(),
        order.paid(),
        order.address(),
        new ArrayList<>(order.items()),
        new ArrayList<>(order.tags()));
  }

  private static final class FlinkCodec implements Codec<Order> {
    private final TypeSerializer<Order> serializer;
    private final DataOutputSerializer out = new DataOutputSerializer(1024);
    private final DataInputDeserializer in = new DataInputDeserializer();

    FlinkCodec(TypeSerializer<Order> serializer) {
      this.serializer = serializer;
    }

    @Override
    public byte[] write(Order row) throws IOException {
      out.clear();
      serializer.serialize(row, out);
      return out.getCopyOfBuffer();
    }

    @Override
    public Order read(byte[] bytes) throws IOException {
      in.setBuffer(bytes);
      return serializer.deserialize(in);
    }
  }

  private record ForyCodec(Fory fory) implements Codec<Order> {
    @Override
    public byte[] write(Order row) {
      return fory.serialize(row);
    }

    @Override
    public Order read(byte[] bytes) {
      return fory.deserialize(bytes, Order.class);
    }
  }
}
