package dev.flinktable.flink.internal.stream;

import dev.flinktable.flink.BadRows;
import java.io.Serializable;
import java.util.Objects;
import org.apache.flink.metrics.Counter;
import org.apache.flink.metrics.MetricGroup;
import org.apache.flink.metrics.SimpleCounter;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Fails on a bad row, or counts it. */
public final class BadRowPolicy implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = LoggerFactory.getLogger(BadRowPolicy.class);

  private final boolean skips;
  private final String metric;
  private transient @Nullable Counter skipped;

  public BadRowPolicy(BadRows badRows) {
    this(badRows, "numBadRowsSkipped");
  }

  public BadRowPolicy(BadRows badRows, String metric) {
    this.skips = Objects.requireNonNull(badRows, "what to do with bad rows") == BadRows.SKIP;
    this.metric = metric;
  }

  public void open(MetricGroup metrics) {
    if (skips) {
      skipped = metrics.addGroup("flinktable").counter(metric, new SimpleCounter());
    }
  }

  /** Takes a failure that is the row's own fault, and returns only if the row is to be skipped. */
  public void handle(RuntimeException failure) {
    if (!skips) {
      throw failure;
    }
    if (skipped == null) {
      throw new IllegalStateException(
          "The schema was not opened, so it cannot count what it skips", failure);
    }
    skipped.inc();
    // Ever more rarely, so that a topic full of them does not fill the log.
    if (Long.bitCount(skipped.getCount()) == 1) {
      LOG.warn("Skipped a bad row, {} so far: {}", skipped.getCount(), failure.getMessage());
    }
  }
}
