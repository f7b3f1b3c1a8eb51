package dev.flinktable.processor.output;

import dev.flinktable.processor.diagnostics.Problem;
import dev.flinktable.processor.diagnostics.Report;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * The directory of {@code -Aflinktable.schemaDir}. Its files are gathered, and written once the
 * build has passed.
 */
public final class SchemaDirectory {
  private final Path root;
  private final Map<String, String> files = new TreeMap<>();

  public SchemaDirectory(Path root) {
    this.root = root;
  }

  public void add(Artifacts artifacts) {
    files.putAll(artifacts.schemas());
    artifacts.imports().forEach((path, text) -> files.computeIfAbsent(path, unused -> text.get()));
  }

  public void write(Report report) {
    files.forEach(
        (path, text) -> {
          try {
            writeIfChanged(root.resolve(path), text.getBytes(StandardCharsets.UTF_8));
          } catch (IOException | InvalidPathException e) {
            report.addGeneral(Problem.CANNOT_WRITE, root + "/" + path, e);
          }
        });
  }

  private static void writeIfChanged(Path file, byte[] content) throws IOException {
    if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content)) {
      return;
    }
    Files.createDirectories(file.getParent());
    Files.write(file, content);
  }
}
