package dev.flinktable.benchmarks.report;

import dev.flinktable.benchmarks.trial.Trial;
import dev.flinktable.benchmarks.trial.TrialId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The forks of one Java release, gathered by trial. Names come in the order that they ran. */
final class Summary {
  private final Map<TrialId, List<Results.Fork>> forks = new LinkedHashMap<>();

  Summary(List<Results> runs) {
    runs.stream()
        .flatMap(run -> run.forks().stream())
        .forEach(
            fork -> forks.computeIfAbsent(fork.trial(), unused -> new ArrayList<>()).add(fork));
  }

  /** The distinct values of one part of the trials that pass a filter. */
  <K> List<K> distinct(Function<TrialId, K> part, Predicate<TrialId> filter) {
    return forks.keySet().stream().filter(filter).map(part).distinct().toList();
  }

  List<String> formats() {
    return distinct(TrialId::format, any -> true);
  }

  boolean has(TrialId trial) {
    return forks.containsKey(trial);
  }

  Spread nanos(TrialId trial) {
    return spread(trial, Results.Fork::nanos);
  }

  double allocated(TrialId trial) {
    return spread(trial, Results.Fork::allocated).median();
  }

  /** How many times as long as ours a peer takes, if both were measured. */
  Optional<Spread> ratio(TrialId trial) {
    return !trial.byUs() && has(trial) && has(trial.ours())
        ? Optional.of(nanos(trial).over(nanos(trial.ours())))
        : Optional.empty();
  }

  Trial.Sizes sizes(TrialId trial) {
    return forksOf(trial).get(0).sizes();
  }

  /** Whether most forks had stopped getting faster, so that the median is of warm code. */
  boolean settled(TrialId trial) {
    return 2 * forksOf(trial).stream().filter(Results.Fork::settled).count()
        > forksOf(trial).size();
  }

  private Spread spread(TrialId trial, ToDoubleFunction<Results.Fork> figure) {
    return Spread.of(forksOf(trial).stream().mapToDouble(figure));
  }

  private List<Results.Fork> forksOf(TrialId trial) {
    return Objects.requireNonNull(forks.get(trial), trial::toString);
  }
}
