package dev.flinktable.benchmarks.report;

import java.util.Locale;
import java.util.stream.DoubleStream;

/** A figure over several forks. */
record Spread(double median, double least, double most) {
  static Spread of(DoubleStream figures) {
    double[] sorted = figures.sorted().toArray();
    int count = sorted.length;
    return new Spread(
        (sorted[(count - 1) / 2] + sorted[count / 2]) / 2, sorted[0], sorted[count - 1]);
  }

  /** The ratio of the medians, between the lowest and the highest that any two forks give. */
  Spread over(Spread other) {
    return new Spread(median / other.median, least / other.most, most / other.least);
  }

  /** How often a thing of this duration fits into a period. */
  Spread timesIn(double period) {
    return new Spread(period, period, period).over(this);
  }

  String asCount() {
    return format("%,.0f", "");
  }

  String asRatio() {
    return format("%.2f", "×");
  }

  private String format(String number, String unit) {
    String range = least == most ? "" : " (" + number + "–" + number + ")";
    return String.format(Locale.ROOT, number + unit + range, median, least, most);
  }
}
