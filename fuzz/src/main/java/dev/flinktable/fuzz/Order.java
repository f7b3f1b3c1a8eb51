package dev.flinktable.fuzz;

import dev.flinktable.annotations.FlinkTable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row as an application has it. */
@FlinkTable
record Order(
    long id, String customer, @Nullable String note, List<Item> items, Map<String, Integer> tags) {
  record Item(String sku, int quantity) {
    Item {
      if (quantity < 0) {
        throw new IllegalArgumentException("a quantity is never negative");
      }
    }
  }
}
