package dev.flinktable.benchmarks.flink;

import dev.flinktable.benchmarks.rows.Order;
import dev.flinktable.benchmarks.rows.RowSet;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.flink.api.common.accumulators.LongCounter;
import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.functions.RichMapFunction;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.api.common.typeinfo.TypeInformation;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.configuration.Configuration;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;
import org.apache.flink.streaming.api.functions.sink.v2.DiscardingSink;

/**
 * A whole job on a local cluster, from its start to its end: two tasks shuffle orders by customer,
 * and two keep each customer's last one in heap state.
 */
final class KeyedJob {
  private static final String REPEATS = "repeats";

  private KeyedJob() {}

  /** Returns how many orders found an equal id in state, which is all but each customer's first. */
  static long run(TypeInformation<Order> type, long rows) throws Exception {
    StreamExecutionEnvironment env =
        StreamExecutionEnvironment.createLocalEnvironment(
            2, Configuration.fromMap(Map.of("pipeline.generic-types", "false")));
    env.fromSequence(0, rows - 1)
        .map(new Orders(), type)
        .keyBy(Order::customerId, Types.STRING)
        .map(new LastOrder(type), type)
        .sinkTo(new DiscardingSink<>());
    long repeats = env.execute().<Long>getAccumulatorResult(REPEATS);
    if (repeats != rows - RowSet.SIZE) {
      throw new IllegalStateException("Of " + rows + " rows, " + repeats + " found their state");
    }
    return repeats;
  }

  private static final class Orders extends RichMapFunction<Long, Order> {
    private static final long serialVersionUID = 1L;

    private transient List<Order> orders = List.of();

    @Override
    public void open(OpenContext context) {
      orders = FlinkContenders.ROWS.make();
    }

    @Override
    public Order map(Long index) {
      return orders.get((int) (index % RowSet.SIZE));
    }
  }

  @SuppressWarnings("NullAway.Init") // Flink calls open first.
  private static final class LastOrder extends RichMapFunction<Order, Order> {
    private static final long serialVersionUID = 1L;

    private final TypeInformation<Order> type;
    private final LongCounter repeats = new LongCounter();
    private transient ValueState<Order> last;

    LastOrder(TypeInformation<Order> type) {
      this.type = type;
    }

    @Override
    public void open(OpenContext context) {
      last = getRuntimeContext().getState(new ValueStateDescriptor<>("last", type));
      getRuntimeContext().addAccumulator(REPEATS, repeats);
    }

    @Override
    public Order map(Order order) throws IOException {
      Order before = last.value();
      if (before != null && before.id() == order.id()) {
        repeats.add(1L);
      }
      last.update(order);
      return order;
    }
  }
}
