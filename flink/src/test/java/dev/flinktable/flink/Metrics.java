package dev.flinktable.flink;

import org.apache.flink.api.common.serialization.DeserializationSchema;
import org.apache.flink.api.common.serialization.SerializationSchema;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.MetricGroup;
import org.apache.flink.metrics.testutils.MetricListener;
import org.apache.flink.util.SimpleUserCodeClassLoader;
import org.apache.flink.util.UserCodeClassLoader;

/** What a task gives a schema, with metrics that a test can read. */
final class Metrics
    implements DeserializationSchema.InitializationContext,
        SerializationSchema.InitializationContext {
  private final MetricListener listener = new MetricListener();

  @Override
  public MetricGroup getMetricGroup() {
    return listener.getMetricGroup();
  }

  @Override
  public UserCodeClassLoader getUserCodeClassLoader() {
    return SimpleUserCodeClassLoader.create(Metrics.class.getClassLoader());
  }

  long skipped() {
    return listener
        .getCounter("flinktable", "numBadRowsSkipped")
        .map(Counter::getCount)
        .orElseThrow();
  }
}
