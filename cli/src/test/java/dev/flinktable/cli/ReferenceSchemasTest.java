package dev.flinktable.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.flinktable.testkit.Scratch;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The output of Confluent's own converters, in the folder that {@code -Dconformance} names. */
class ReferenceSchemasTest {
  private static final Path FOLDER = Path.of(System.getProperty("conformance", ""));
  private static final Pattern TEXT_KEY =
      Pattern.compile("(MAP|MULTISET)<(STRING|(VAR)?CHAR\\(\\d+\\))( NOT NULL)?");

  @BeforeAll
  static void requireFolder() {
    assumeTrue(
        System.getProperty("conformance") != null, "no folder of reference schemas is named");
  }

  @ParameterizedTest
  @ValueSource(strings = {".proto", ".schema.json", ".avsc"})
  void eachHasTheTypeInItsRecordsComment(String ending) {
    assertThat(Scratch.files(FOLDER.resolve("cases"), ending))
        .isNotEmpty()
        .allSatisfy(
            file -> {
              Path record =
                  file.resolveSibling(file.getFileName().toString().replace(ending, ".java"));
              String type =
                  Scratch.read(record)
                      .lines()
                      .filter(line -> line.startsWith("// ROW"))
                      .findFirst()
                      .orElseThrow()
                      .substring(3);
              String kept =
                  ending.equals(".proto")
                      ? type
                      : TEXT_KEY.matcher(type).replaceAll("$1<STRING NOT NULL");
              assertThat(Run.of("infer", "--type", file)).isEqualTo(new Run(0, kept, ""));
            });
  }

  @Test
  void foreignOnesHaveTheTypesThatConfluentsReadersGive() {
    assertThat(Scratch.read(FOLDER.resolve("foreign/types.tsv")).lines())
        .isNotEmpty()
        .allSatisfy(
            line -> {
              String[] cells = line.split("\t", 2);
              assertThat(
                      Run.of("infer", "--type", FOLDER.resolve("foreign").resolve(cells[0]))
                          .result())
                  .isEqualTo(cells[1]);
            });
  }
}
