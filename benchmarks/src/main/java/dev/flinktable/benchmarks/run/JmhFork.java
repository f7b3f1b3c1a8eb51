package dev.flinktable.benchmarks.run;

import dev.flinktable.benchmarks.report.Results;
import dev.flinktable.benchmarks.trial.Operation;
import dev.flinktable.benchmarks.trial.Trial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Option;

/** Runs one trial in one new JVM, and holds the options that say how. */
final class JmhFork {
  /** A fork whose second half takes less than this share of its first was not yet warm. */
  private static final double SETTLED = 0.85;

  /** The heap is touched first, or a short fork would time the system's handing out of pages. */
  private static final List<String> HEAP = List.of("-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch");

  private static final List<String> JOB_HEAP = List.of("-Xms1g", "-Xmx1g");

  @Option(
      names = "--warmups",
      paramLabel = "N",
      description = "Iterations to warm up (${DEFAULT-VALUE}).")
  int warmups = 30;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Iterations to measure (${DEFAULT-VALUE}).")
  int iterations = 20;

  @Option(
      names = "--millis",
      paramLabel = "N",
      description = "The length of an iteration (${DEFAULT-VALUE}).")
  int millis = 100;

  @Option(names = "--jvm-arg", paramLabel = "ARG", description = "An argument for each fork's JVM.")
  List<String> jvmArguments = new ArrayList<>();

  @Option(names = "--verbose", description = "Show JMH's own output.")
  boolean verbose;

  void validate() {
    UsageException.requirePositive("--warmups", warmups);
    UsageException.requirePositive("--iterations", iterations);
    UsageException.requirePositive("--millis", millis);
  }

  String describe() {
    String arguments =
        jvmArguments.isEmpty() ? "" : ", with `" + String.join(" ", jvmArguments) + "`";
    return "%d × %d ms to warm up and %d × %d ms measured%s"
        .formatted(warmups, millis, iterations, millis, arguments);
  }

  Results.Fork run(Trial trial, Trial.Sizes sizes) throws RunnerException {
    boolean job = trial.id().operation() == Operation.JOB;
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(TrialBenchmark.class.getName()))
            .param("trial", trial.id().toString())
            .forks(1)
            .jvmArgs(ownArguments(job))
            .jvmArgsAppend(jvmArguments.toArray(String[]::new))
            .timeUnit(TimeUnit.NANOSECONDS)
            .shouldFailOnError(true)
            .verbosity(verbose ? VerboseMode.NORMAL : VerboseMode.SILENT);
    if (job) {
      options.mode(Mode.SingleShotTime).warmupIterations(1).measurementIterations(1);
    } else {
      options
          .mode(Mode.AverageTime)
          .warmupIterations(warmups)
          .warmupTime(TimeValue.milliseconds(millis))
          .measurementIterations(iterations)
          .measurementTime(TimeValue.milliseconds(millis))
          .addProfiler(GCProfiler.class);
    }
    RunResult result = new Runner(options.build()).runSingle();
    List<Double> times =
        result.getAggregatedResult().getIterationResults().stream()
            .map(iteration -> iteration.getPrimaryResult().getScore())
            .toList();
    // The fastest iteration, because whatever else the machine does only ever adds time.
    return new Results.Fork(
        trial.id(),
        Collections.min(times) / trial.rowsPerStep(),
        job ? 0 : allocated(result),
        settled(times),
        sizes);
  }

  private static String[] ownArguments(boolean job) {
    List<String> arguments = new ArrayList<>(job ? JOB_HEAP : HEAP);
    if (Runtime.version().feature() >= 24) {
      // JMH and some peers use it, and every fork would warn of that.
      arguments.add("--sun-misc-unsafe-memory-access=allow");
    }
    return arguments.toArray(String[]::new);
  }

  private static double allocated(RunResult result) {
    return Objects.requireNonNull(
            result.getSecondaryResults().get("gc.alloc.rate.norm"),
            "This JVM does not count allocation")
        .getScore();
  }

  private static boolean settled(List<Double> times) {
    List<Double> firstHalf = times.subList(0, (times.size() + 1) / 2);
    return Collections.min(times) >= SETTLED * Collections.min(firstHalf);
  }
}
