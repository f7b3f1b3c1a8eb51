package dev.flinktable.benchmarks.run;

import java.nio.file.Path;

/** Where the command finds and leaves its files. The run script says where the project is. */
final class Folders {
  private Folders() {}

  static Path processorJar() {
    return property("processor.jar");
  }

  static Path docs() {
    return property("project.root").resolve("docs");
  }

  static Path results() {
    return property("project.root").resolve("benchmarks/target/results");
  }

  /** The file for a run that names none. The next such run on this Java release replaces it. */
  static Path results(String kind) {
    return results().resolve(kind + "-java" + Runtime.version().feature() + ".json");
  }

  private static Path property(String name) {
    String path = System.getProperty(name);
    if (path == null) {
      throw new UsageException("The property " + name + " is not set. Start with benchmarks/run.");
    }
    return Path.of(path);
  }
}
