package dev.flinktable.benchmarks.run;

import dev.flinktable.benchmarks.processor.ProcessorFork;
import dev.flinktable.benchmarks.report.Report;
import dev.flinktable.benchmarks.report.Results;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "processor", description = "Times the annotation processor.", sortOptions = false)
final class ProcessorCommand implements Callable<Integer> {
  @Option(
      names = "--tables",
      split = ",",
      paramLabel = "N",
      description = "How many tables to compile (${DEFAULT-VALUE}).")
  List<Integer> tables = new ArrayList<>(List.of(10, 100, 1_000));

  @Option(
      names = "--forks",
      paramLabel = "N",
      description = "JVMs for each count (${DEFAULT-VALUE}).")
  int forks = 3;

  @Option(names = "--save", paramLabel = "FILE", description = "Where to save the results.")
  @Nullable Path save;

  @Override
  public Integer call() throws Exception {
    UsageException.requirePositive("--forks", forks);
    tables.forEach(count -> UsageException.requirePositive("--tables", count));
    List<Results.Compilation> compilations = new ArrayList<>();
    for (int round = 0; round < forks; round++) {
      for (int count : tables) {
        long millis = ProcessorFork.time(Folders.processorJar(), count).toMillis();
        System.err.printf(Locale.ROOT, "%,6d tables %,7d ms%n", count, millis);
        compilations.add(new Results.Compilation(count, (double) millis));
      }
    }
    String conditions = "%s Forks for the processor: %d.".formatted(Machine.describe(), forks);
    Results results = new Results(Runtime.version().feature(), conditions, List.of(), compilations);
    results.write(save != null ? save : Folders.results("processor"));
    ReportCommand.print(new Report(List.of(results)), Folders.results());
    return CommandLine.ExitCode.OK;
  }
}
