package dev.flinktable.benchmarks.run;

import dev.flinktable.benchmarks.report.Report;
import dev.flinktable.benchmarks.report.Results;
import dev.flinktable.benchmarks.trial.Trial;
import dev.flinktable.benchmarks.trial.TrialId;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The benchmark command. Tables go to standard output, and progress to standard error. */
@Command(
    name = "benchmarks/run",
    description = "Times the serializers beside their peers.",
    sortOptions = false,
    subcommands = {ProcessorCommand.class, ReportCommand.class},
    footer = {
      "The script itself takes:",
      "      --jdk=DIR    The JDK to measure on.",
      "      --no-build   Do not build first."
    })
public final class Main implements Callable<Integer> {
  @Mixin Selection selection = new Selection();

  @Option(names = "--list", description = "List the chosen trials, and run none.")
  boolean list;

  @Option(
      names = "--forks",
      paramLabel = "N",
      description = "JVMs for each trial (${DEFAULT-VALUE}).")
  int forks = 5;

  @Mixin JmhFork jmh = new JmhFork();

  @Option(names = "--save", paramLabel = "FILE", description = "Where to save the results.")
  @Nullable Path save;

  @Option(names = "--help", usageHelp = true, scope = ScopeType.INHERIT, description = "Show this.")
  boolean help;

  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setExecutionExceptionHandler(
            (fault, command, unused) -> {
              if (!(fault instanceof UsageException)) {
                throw fault;
              }
              command.getErr().println(fault.getMessage());
              return CommandLine.ExitCode.USAGE;
            });
  }

  @Override
  public Integer call() throws Exception {
    UsageException.requirePositive("--forks", forks);
    jmh.validate();
    List<Trial> trials = selection.from(Contenders.all().trials());
    if (list) {
      trials.forEach(trial -> System.out.println(trial.id()));
    } else {
      ReportCommand.print(new Report(List.of(measure(trials))), Folders.results());
    }
    return CommandLine.ExitCode.OK;
  }

  /** Gives each trial one fork a round, so that the machine's slow minutes fall on all alike. */
  private Results measure(List<Trial> trials) throws Exception {
    Map<TrialId, Trial.Sizes> sizes = check(trials);
    Results results = new Results(Runtime.version().feature(), "", List.of(), List.of());
    for (int round = 1; round <= forks; round++) {
      List<Results.Fork> done = new ArrayList<>(results.forks());
      for (Trial trial : trials) {
        Results.Fork fork = jmh.run(trial, Objects.requireNonNull(sizes.get(trial.id())));
        done.add(fork);
        System.err.printf(
            Locale.ROOT,
            "%4d/%d  %-40s %,9.0f ns %,8.0f B%s%n",
            done.size(),
            forks * trials.size(),
            trial.id(),
            fork.nanos(),
            fork.allocated(),
            fork.settled() ? "" : "  still getting faster");
      }
      // Saved after every round, so that a run that is stopped leaves its whole rounds.
      String conditions =
          "%s Forks: %d, each of %s.".formatted(Machine.describe(), round, jmh.describe());
      results = new Results(results.java(), conditions, done, List.of());
      results.write(save != null ? save : Folders.results("serializers"));
    }
    return results;
  }

  private static Map<TrialId, Trial.Sizes> check(List<Trial> trials) {
    Map<TrialId, Trial.Sizes> sizes = new HashMap<>();
    for (Trial trial : trials) {
      try {
        sizes.put(trial.id(), trial.check().call());
      } catch (Exception e) {
        throw new IllegalStateException(trial.id() + " failed its check", e);
      }
    }
    return sizes;
  }
}
