package dev.flinktable.benchmarks.run;

import dev.flinktable.benchmarks.report.Report;
import dev.flinktable.benchmarks.report.Results;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "report", description = "Prints saved results as one report, and draws its chart.")
final class ReportCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      description = "Saved results; by default all in benchmarks/target/results.")
  List<Path> files = new ArrayList<>();

  @Option(names = "--docs", description = "Put the tables and the chart into docs/performance.md.")
  boolean docs;

  @Override
  public Integer call() throws IOException {
    List<Results> runs = new ArrayList<>();
    for (Path file : files.isEmpty() ? saved() : files) {
      if (!Files.isRegularFile(file)) {
        throw new UsageException("There is no file " + file);
      }
      runs.add(Results.read(file));
    }
    Report report = new Report(runs);
    if (docs) {
      Path page = Folders.docs().resolve("performance.md");
      Files.writeString(page, report.placeIn(Files.readString(page)));
    }
    print(report, docs ? Folders.docs() : Folders.results());
    return CommandLine.ExitCode.OK;
  }

  static void print(Report report, Path chartDirectory) throws IOException {
    System.out.print(report.markdown());
    Optional<String> chart = report.chart();
    if (chart.isPresent()) {
      Path file = Files.createDirectories(chartDirectory).resolve("performance.svg");
      System.err.println("The chart is " + Files.writeString(file, chart.get()));
    }
  }

  private static List<Path> saved() throws IOException {
    try (Stream<Path> all = Files.list(Files.createDirectories(Folders.results()))) {
      List<Path> saved = all.filter(file -> file.toString().endsWith(".json")).sorted().toList();
      if (saved.isEmpty()) {
        throw new UsageException("There are no results in " + Folders.results() + " yet.");
      }
      return saved;
    }
  }
}
