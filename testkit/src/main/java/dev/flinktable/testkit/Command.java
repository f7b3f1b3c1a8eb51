package dev.flinktable.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Another program that has been run to its end. */
public record Command(int exitCode, String output) {
  public static Command run(List<String> words) {
    try {
      Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return new Command(process.waitFor(), output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Returns the output, or fails with it. */
  public String requireSuccess() {
    if (exitCode != 0) {
      throw new AssertionError("exit code " + exitCode + ":\n" + output);
    }
    return output;
  }
}
