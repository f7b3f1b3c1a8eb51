package dev.flinktable.flink;

/** What a job does with a row that cannot be read or written. */
public enum BadRows {
  /** Fails with an error that names the column. */
  FAIL,

  /**
   * Leaves the row out, and counts it in the metric {@code flinktable.numBadRowsSkipped}. A
   * registry that is down, or a schema that contradicts the record, still fails the job.
   */
  SKIP
}
