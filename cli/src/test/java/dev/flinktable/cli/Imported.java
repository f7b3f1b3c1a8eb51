package dev.flinktable.cli;

import dev.flinktable.testkit.Scratch;
import dev.flinktable.testkit.Source;
import java.nio.file.Path;

/** What {@code import} made of a schema. */
record Imported(String name, Source source, String warnings) {
  static Imported of(Path schema, String packageName) {
    Path out = Scratch.directory();
    Run run = Run.of("import", schema, "--package", packageName, "--out", out);
    Path file = Path.of(run.result());
    String name = packageName + "." + file.getFileName().toString().replace(".java", "");
    return new Imported(
        name, new Source(out.relativize(file).toString(), Scratch.read(file)), run.err());
  }

  static Imported of(String fileName, String text) {
    return of(Scratch.write(Scratch.directory().resolve(fileName), text), "mine");
  }
}
