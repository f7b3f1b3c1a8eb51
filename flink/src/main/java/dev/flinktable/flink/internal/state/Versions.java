package dev.flinktable.flink.internal.state;

import dev.flinktable.runtime.internal.GeneratedTable;
import dev.flinktable.runtime.internal.text.TableParser;
import dev.flinktable.runtime.internal.text.TablePrinter;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/**
 * The versions of a record that some state may hold rows of.
 *
 * @param tables the text of each version's table, as its exact form has it
 * @param current the index of the one that the job has
 */
record Versions(List<String> tables, int current) implements Serializable {

  Versions {
    tables = List.copyOf(tables);
  }

  /** Only the record as it is now. */
  static Versions of(GeneratedTable<?> table) {
    String exact = GeneratedTable.stateCodecOf(table).exactTable();
    return new Versions(List.of(exact.isEmpty() ? TablePrinter.print(table.model()) : exact), 0);
  }

  /**
   * Stored versions, joined by the record as it is now.
   *
   * @throws IncompatibleStateException if it cannot take the rows of one of them
   */
  static Versions joining(List<String> stored, GeneratedTable<?> table) {
    String now = of(table).tables().get(0);
    List<String> tables = new ArrayList<>(stored);
    int current = -1;
    for (int i = stored.size() - 1; i >= 0; i--) {
      if (migration(stored.get(i), now).changesNothing()) {
        current = i;
      }
    }
    if (current < 0) {
      tables.add(now);
      return new Versions(tables, stored.size());
    }
    tables.set(current, now);
    return new Versions(tables, current);
  }

  Migration migration(int from) {
    return migration(tables.get(from), tables.get(current));
  }

  private static Migration migration(String from, String to) {
    return new Migration(TableParser.parse(from), TableParser.parse(to));
  }
}
