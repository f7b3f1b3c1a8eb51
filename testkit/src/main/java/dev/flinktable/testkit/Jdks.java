package dev.flinktable.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the JDKs on this machine, for tests that need a certain one. */
public final class Jdks {
  private Jdks() {}

  public static Path current() {
    return Path.of(System.getProperty("java.home"));
  }

  /** Looks at this JDK, at the variable {@code JAVA17_HOME} or its like, and beside this JDK. */
  public static Optional<Path> find(int version) {
    Stream<Path> named = Stream.ofNullable(System.getenv("JAVA" + version + "_HOME")).map(Path::of);
    try (Stream<Path> beside = Files.list(current().resolve(".."))) {
      return Stream.of(Stream.of(current()), named, beside.sorted())
          .flatMap(homes -> homes)
          .filter(home -> isJdk(home, version))
          .findFirst();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean isJdk(Path home, int version) {
    Path release = home.resolve("release");
    return Files.isRegularFile(release)
        && Files.exists(home.resolve("bin/javac"))
        && Pattern.compile("JAVA_VERSION=\"" + version + "[.\"]")
            .matcher(Scratch.read(release))
            .find();
  }
}
