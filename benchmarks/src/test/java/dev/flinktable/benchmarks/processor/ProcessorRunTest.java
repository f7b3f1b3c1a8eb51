package dev.flinktable.benchmarks.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessorRunTest {
  @Test
  void theTimedRunGeneratesEveryTableAndCompilesNone(@TempDir Path directory) throws IOException {
    Path jar = Path.of(System.getProperty("processor.jar"));
    assertThat(ProcessorRun.compile(jar, directory, 2)).isPositive();
    assertThat(directory.resolve("output/shop/part0"))
        .isDirectoryContaining("glob:**/Order0JsonSerializer.java")
        .isDirectoryContaining("glob:**/Order1ProtobufSerializer.java")
        .isDirectoryNotContaining("glob:**.class");
  }
}
