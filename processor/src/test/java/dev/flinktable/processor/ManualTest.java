package dev.flinktable.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.testkit.Locations;
import dev.flinktable.testkit.Scratch;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Keeps the manual true to the code. */
class ManualTest {
  private static final Path PROJECT = Locations.project();
  private static final Pattern EXAMPLE =
      Pattern.compile("(?ms)(?:^<!-- from: (\\S+) -->\\n)?^```(\\w*)\\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]+)[^)]*\\)");

  static Stream<Path> pages() {
    return Stream.concat(
        Stream.of(PROJECT.resolve("README.md")),
        Scratch.files(PROJECT.resolve("docs"), ".md").stream());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesStandInTheFilesThatTheyName(Path page) {
    for (MatchResult example : EXAMPLE.matcher(Scratch.read(page)).results().toList()) {
      if (example.group(1) == null) {
        assertThat(example.group(2))
            .as("the language of an example with no source:\n%s", example.group(3))
            .isNotEqualTo("java");
        continue;
      }
      String source = "\n" + stripped(Scratch.read(PROJECT.resolve(example.group(1)))) + "\n";
      String[] runs =
          Stream.of(stripped(example.group(3)).split("(?m)^\\.\\.\\.$", -1))
              .filter(run -> !run.isBlank())
              .map(String::strip)
              .toArray(String[]::new);
      assertThat(source).as(example.group(1)).containsSubsequence(runs);
    }
  }

  private static String stripped(String text) {
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) {
    assertThat(
            LINK.matcher(Scratch.read(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1))))
        .allMatch(Files::exists);
  }

  @Test
  void everyDiagnosticIsListedAndNoOther() {
    String page = Scratch.read(PROJECT.resolve("docs/diagnostics.md"));

    assertThat(
            Pattern.compile("(?m)^\\| `([a-z-]+)` \\|")
                .matcher(page)
                .results()
                .map(row -> "flinktable:" + row.group(1)))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(Problem.values()).map(Problem::tag).toList());
  }
}
