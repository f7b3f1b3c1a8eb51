package dev.flinktable.benchmarks.run;

import dev.flinktable.benchmarks.rows.RowSet;
import dev.flinktable.benchmarks.trial.Trial;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark. Each call takes the next row, of whichever trial it is given. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls setUp.
public class TrialBenchmark {
  @Param("order/protobuf/flinktable/write")
  public String trial;

  private Trial.Step step;
  private int row;

  @Setup
  public void setUp() throws Exception {
    step =
        Contenders.all().trials().stream()
            .filter(candidate -> candidate.id().toString().equals(trial))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("There is no trial " + trial))
            .setUp()
            .call();
    // Lays the rows out side by side, so that no fork owes its speed to where they happened to be.
    System.gc();
  }

  @Benchmark
  public Object step() throws Exception {
    return step.run(row++ & (RowSet.SIZE - 1));
  }
}
