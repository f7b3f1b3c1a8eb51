package dev.flinktable.benchmarks.processor;

import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.runtime.TableSerializer;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.io.file.PathUtils;
import org.jspecify.annotations.Nullable;

/** Times the processor in a new JVM, cold, as a build from the command line meets it. */
public final class ProcessorFork {
  private ProcessorFork() {}

  public static Duration time(Path processorJar, int tables)
      throws IOException, InterruptedException, URISyntaxException {
    Path directory = Files.createTempDirectory("flinktable-benchmark");
    try {
      Process fork =
          new ProcessBuilder(
                  Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                  "-cp",
                  classPath(),
                  ProcessorRun.class.getName(),
                  processorJar.toString(),
                  directory.toString(),
                  Integer.toString(tables))
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      String nanos = new String(fork.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (fork.waitFor() != 0) {
        throw new IllegalStateException("Compiling " + tables + " tables failed");
      }
      return Duration.ofNanos(Long.parseLong(nanos.strip()));
    } finally {
      PathUtils.deleteDirectory(directory);
    }
  }

  /** What a user's build has, and the class to run. The peers' jars would slow javac's look-ups. */
  private static String classPath() throws URISyntaxException {
    StringJoiner path = new StringJoiner(File.pathSeparator);
    for (Class<?> type :
        List.of(ProcessorRun.class, FlinkTable.class, TableSerializer.class, Nullable.class)) {
      path.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    return path.toString();
  }
}
