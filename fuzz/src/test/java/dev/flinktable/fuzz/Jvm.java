package dev.flinktable.fuzz;

import dev.flinktable.testkit.Command;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a main class in a JVM of its own, with the tests' class path and a small heap. */
final class Jvm {
  private Jvm() {}

  /** Returns the output, or fails with it. */
  static String run(String heap, Class<?> main, String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words =
        new ArrayList<>(List.of(java, heap, "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    words.addAll(List.of(arguments));
    return Command.run(words).requireSuccess();
  }
}
