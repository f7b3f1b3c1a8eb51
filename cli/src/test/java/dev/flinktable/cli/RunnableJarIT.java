package dev.flinktable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.testkit.Command;
import dev.flinktable.testkit.Locations;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, in a JVM of its own. */
class RunnableJarIT {
  @Test
  void hasAllThatItNeeds(@TempDir Path out) {
    Path sample = Run.SCHEMAS.resolve("sample.proto");

    run("import", sample.toString(), "--package", "lab", "--out", out.toString()).requireSuccess();

    assertThat(out.resolve("lab/Sample.java"))
        .hasContent(Imported.of(sample, "lab").source().text());
  }

  @Test
  void knowsItsVersion() {
    assertThat(run("--version").requireSuccess()).matches("flinktable \\d+\\.\\d+\\.\\S+\\s*");
  }

  @Test
  void exitsWithTheCodeOfAFailure(@TempDir Path directory) {
    assertThat(run("infer", directory.resolve("none.avsc").toString()).exitCode()).isOne();
  }

  private static Command run(String... args) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = Locations.project().resolve("cli/target/flinktable.jar").toString();
    return Command.run(Stream.concat(Stream.of(java, "-jar", jar), Stream.of(args)).toList());
  }
}
