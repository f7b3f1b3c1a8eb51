package dev.flinktable.benchmarks.report;

import com.google.errorprone.annotations.FormatMethod;
import dev.flinktable.benchmarks.trial.Lineup;
import dev.flinktable.benchmarks.trial.Operation;
import dev.flinktable.benchmarks.trial.TrialId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * An SVG of the first row's times: a band for each format, with writing and reading side by side.
 */
@SuppressWarnings("InlineFormatString") // The frame would bury the code around it.
final class Chart {
  private static final List<Operation> OPERATIONS = List.of(Operation.WRITE, Operation.READ);
  private static final int MARGIN = 24;
  private static final int NAMES = 120;
  private static final int LONGEST_BAR = 230;
  private static final int COLUMN = LONGEST_BAR + 120;
  private static final int WIDTH = 2 * MARGIN + NAMES + 2 * COLUMN;
  private static final int LINE = 24;
  private static final String FRAME =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" role="img">
      <title>%3$s</title>
      <style>
      text { font: 13px Helvetica, Arial, sans-serif; fill: #1f2328 }
      text.title { font-size: 17px; font-weight: bold }
      text.heading, text.ours { font-weight: bold }
      text.note { fill: #59636e }
      .ours, text.ours { fill: #0969da }
      rect.peer { fill: #c3cad2 }
      line.rule { stroke: #d8dee4 }
      line.spread { stroke: #1f2328 }
      </style>
      <rect width="%1$d" height="%2$d" rx="6" fill="#fff"/>
      %4$s</svg>
      """;

  private final Summary summary;
  private final String row;
  private final StringBuilder body = new StringBuilder();
  private int y = MARGIN + LINE / 2;

  private Chart(Summary summary, String row) {
    this.summary = summary;
    this.row = row;
  }

  static Optional<String> draw(int java, Summary summary) {
    return summary.distinct(TrialId::row, trial -> OPERATIONS.contains(trial.operation())).stream()
        .findFirst()
        .map(row -> new Chart(summary, row).svg(java));
  }

  private String svg(int java) {
    String title = "Time to write and to read one " + row + " row, on Java " + java;
    text("title", MARGIN, title);
    y += LINE - 4;
    text(
        "note",
        MARGIN,
        "Shorter is better. A bar is the median fork, and its line spans all forks. Each format has its own scale.");
    summary.distinct(TrialId::format, this::isShown).forEach(this::band);
    return String.format(Locale.ROOT, FRAME, WIDTH, y + MARGIN, escape(title), body);
  }

  private boolean isShown(TrialId trial) {
    return trial.row().equals(row) && OPERATIONS.contains(trial.operation());
  }

  private void band(String format) {
    Predicate<TrialId> inBand = trial -> isShown(trial) && trial.format().equals(format);
    double longest =
        summary.distinct(summary::nanos, inBand).stream()
            .mapToDouble(Spread::most)
            .max()
            .orElseThrow();
    y += LINE - 4;
    line("rule", MARGIN, WIDTH - MARGIN, y);
    y += LINE;
    text("heading", MARGIN, Titles.of(format));
    OPERATIONS.forEach(operation -> text("note", left(operation), Titles.of(operation.toString())));
    for (String contender : summary.distinct(TrialId::contender, inBand)) {
      y += LINE;
      text(style(contender), MARGIN, contender);
      OPERATIONS.stream()
          .map(operation -> new TrialId(row, format, contender, operation))
          .filter(summary::has)
          .forEach(trial -> bar(trial, LONGEST_BAR / longest));
    }
  }

  private void bar(TrialId trial, double scale) {
    Spread nanos = summary.nanos(trial);
    String style = style(trial.contender());
    int left = left(trial.operation());
    add(
        "<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"16\" rx=\"2\"/>",
        style, left, y - 13, nanos.median() * scale);
    line("spread", left + nanos.least() * scale, left + nanos.most() * scale, y - 5);
    String ratio =
        summary
            .ratio(trial)
            .map(times -> String.format(Locale.ROOT, " · %.1f×", times.median()))
            .orElse("");
    text(
        style,
        left + nanos.most() * scale + 8,
        String.format(Locale.ROOT, "%,.0f ns%s", nanos.median(), ratio));
  }

  private void line(String style, double from, double to, int height) {
    add(
        "<line class=\"%s\" x1=\"%.1f\" x2=\"%.1f\" y1=\"%d\" y2=\"%d\"/>",
        style, from, to, height, height);
  }

  private void text(String style, double x, String text) {
    add("<text class=\"%s\" x=\"%.1f\" y=\"%d\">%s</text>", style, x, y, escape(text));
  }

  @FormatMethod
  private void add(String element, Object... values) {
    body.append(String.format(Locale.ROOT, element, values)).append('\n');
  }

  private static int left(Operation operation) {
    return MARGIN + NAMES + OPERATIONS.indexOf(operation) * COLUMN;
  }

  private static String style(String contender) {
    return contender.equals(Lineup.OURS) ? "ours" : "peer";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }
}
