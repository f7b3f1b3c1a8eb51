package dev.flinktable.benchmarks.trial;

/** Which contender does what, to which row, in which format. */
public record TrialId(String row, String format, String contender, Operation operation) {
  public boolean byUs() {
    return contender.equals(Lineup.OURS);
  }

  /** The trial that this one is held against. */
  public TrialId ours() {
    return new TrialId(row, format, Lineup.OURS, operation);
  }

  @Override
  public String toString() {
    return String.join("/", row, format, contender, operation.toString());
  }
}
