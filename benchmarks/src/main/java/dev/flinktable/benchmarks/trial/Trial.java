package dev.flinktable.benchmarks.trial;

import java.util.concurrent.Callable;

/**
 * One thing to time.
 *
 * @param rowsPerStep how many rows one step moves
 * @param setUp does all that is not timed
 * @param check throws {@link IllegalStateException} if the contender changes a row
 */
public record Trial(TrialId id, long rowsPerStep, Callable<Step> setUp, Callable<Sizes> check) {
  /** The timed call. */
  public interface Step {
    /** Works on the row with that index, and returns the result so that it must be computed. */
    Object run(int row) throws Exception;
  }

  /**
   * Means over all rows, in bytes; zero where there is none.
   *
   * @param encoded the length of a written row
   * @param floor the heap that the result takes, which is only measured for ours
   */
  public record Sizes(double encoded, double floor) {
    public static final Sizes NONE = new Sizes(0, 0);
  }
}
