package dev.flinktable.benchmarks.trial;

import java.util.Locale;

/** What is timed. */
public enum Operation {
  WRITE,
  READ,
  COPY,
  /** A whole run over many rows, which is reported in rows a second. */
  JOB;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
