package dev.flinktable.benchmarks.flink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.benchmarks.rows.RowSet;
import org.junit.jupiter.api.Test;

class KeyedJobTest {
  @Test
  void bothSerializersCarryEveryRowToItsState() throws Exception {
    assertThat(KeyedJob.run(FlinkContenders.ours(), 3 * RowSet.SIZE)).isEqualTo(2 * RowSet.SIZE);
    assertThat(KeyedJob.run(FlinkContenders.pojo(), 3 * RowSet.SIZE)).isEqualTo(2 * RowSet.SIZE);
  }
}
