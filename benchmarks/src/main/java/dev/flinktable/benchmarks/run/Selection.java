package dev.flinktable.benchmarks.run;

import dev.flinktable.benchmarks.trial.Trial;
import dev.flinktable.benchmarks.trial.TrialId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;

/** The options that choose trials. Each is a list of names, in any case; an empty one means all. */
final class Selection {
  @Option(names = "--rows", split = ",", paramLabel = "ROW", description = "Only these rows.")
  List<String> rows = new ArrayList<>();

  @Option(
      names = "--formats",
      split = ",",
      paramLabel = "FORMAT",
      description = "Only these formats.")
  List<String> formats = new ArrayList<>();

  @Option(
      names = "--contenders",
      split = ",",
      paramLabel = "NAME",
      description = "Only these contenders.")
  List<String> contenders = new ArrayList<>();

  @Option(
      names = "--operations",
      split = ",",
      paramLabel = "OPERATION",
      description = "Only these operations.")
  List<String> operations = new ArrayList<>();

  /** Returns the chosen trials, with those that are held against each other side by side. */
  List<Trial> from(List<Trial> all) {
    Predicate<TrialId> chosen =
        filter("row", rows, TrialId::row, all)
            .and(filter("format", formats, TrialId::format, all))
            .and(filter("contender", contenders, TrialId::contender, all))
            .and(filter("operation", operations, trial -> trial.operation().toString(), all));
    Map<TrialId, List<Trial>> rivals =
        all.stream()
            .filter(trial -> chosen.test(trial.id()))
            .collect(
                Collectors.groupingBy(
                    trial -> trial.id().ours(), LinkedHashMap::new, Collectors.toList()));
    if (rivals.isEmpty()) {
      throw new UsageException("No trial passes all of the filters. --list shows them all.");
    }
    return rivals.values().stream().flatMap(List::stream).toList();
  }

  private static Predicate<TrialId> filter(
      String kind, List<String> names, Function<TrialId, String> part, List<Trial> all) {
    List<String> known = all.stream().map(Trial::id).map(part).distinct().toList();
    for (String name : names) {
      if (known.stream().noneMatch(name::equalsIgnoreCase)) {
        throw new UsageException(
            "There is no %s '%s'. Choose from: %s".formatted(kind, name, String.join(", ", known)));
      }
    }
    return trial -> names.isEmpty() || names.stream().anyMatch(part.apply(trial)::equalsIgnoreCase);
  }
}
