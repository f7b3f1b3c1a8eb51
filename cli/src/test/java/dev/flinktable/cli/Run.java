package dev.flinktable.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.testkit.Locations;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the program, in this JVM. */
record Run(int exitCode, String out, String err) {
  static final Path SCHEMAS = Locations.project().resolve("cli/src/test/resources/schemas");

  static Run of(Object... args) {
    return withInput(new byte[0], args);
  }

  static Run withInput(String input, Object... args) {
    return withInput(input.getBytes(StandardCharsets.UTF_8), args);
  }

  static Run withInput(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
    int exitCode = Main.run(words, new ByteArrayInputStream(input), out, err);
    return new Run(exitCode, text(out), text(err));
  }

  /** The output of a run that must have succeeded. */
  String result() {
    assertThat(exitCode).as(err).isZero();
    return out;
  }

  /** The message of a run that must have failed on its input. */
  String error() {
    assertThat(exitCode).as(out + err).isOne();
    assertThat(out).isEmpty();
    assertThat(err).hasLineCount(1);
    return err;
  }

  private static String text(ByteArrayOutputStream bytes) {
    return bytes.toString(StandardCharsets.UTF_8).replace(System.lineSeparator(), "\n").strip();
  }
}
