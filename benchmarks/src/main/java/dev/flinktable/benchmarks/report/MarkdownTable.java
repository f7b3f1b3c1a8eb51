package dev.flinktable.benchmarks.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table whose first columns are names and whose others are figures, padded to be read as text.
 */
final class MarkdownTable {
  private final int nameColumns;
  private final List<List<String>> rows = new ArrayList<>();

  MarkdownTable(int nameColumns, List<String> header) {
    this.nameColumns = nameColumns;
    rows.add(header);
  }

  void add(List<String> row) {
    rows.add(row);
  }

  /** The table under a heading, or nothing if it has no rows. */
  String under(String heading) {
    if (rows.size() == 1) {
      return "";
    }
    List<String> lines = new ArrayList<>(rows.stream().map(row -> line(i -> pad(row, i))).toList());
    lines.add(1, line(i -> "-".repeat(width(i) - 1) + (i < nameColumns ? "-" : ":")));
    return "#### " + heading + "\n\n" + String.join("", lines) + "\n";
  }

  private String line(IntFunction<String> cell) {
    return IntStream.range(0, rows.get(0).size())
        .mapToObj(cell)
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }

  private String pad(List<String> row, int column) {
    String cell = row.get(column);
    String space = " ".repeat(width(column) - cell.length());
    return column < nameColumns ? cell + space : space + cell;
  }

  private int width(int column) {
    return rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow();
  }
}
