package dev.flinktable.runtime.internal.json;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The columns of one record, and the other keys that stand for them. */
public final class JsonColumns {
  private final List<String> names;
  private final Map<String, Integer> byName = new HashMap<>();
  private final Map<String, Integer> byFormerName = new HashMap<>();
  private final Map<String, Set<Integer>> byFoldedName = new HashMap<>();

  public JsonColumns(String... names) {
    this.names = List.of(names);
    for (int column = 0; column < names.length; column++) {
      register(byName, names[column], column);
    }
  }

  /** Adds a name that a column once had. */
  public JsonColumns formerly(int column, String name) {
    register(byFormerName, name, column);
    return this;
  }

  private void register(Map<String, Integer> exactly, String name, int column) {
    exactly.put(name, column);
    byFoldedName.computeIfAbsent(fold(name), unused -> new TreeSet<>()).add(column);
  }

  public JsonKey key(int column) {
    return JsonKey.of(this, column);
  }

  int size() {
    return names.size();
  }

  String name(int column) {
    return names.get(column);
  }

  @Nullable Integer named(String key) {
    return byName.get(key);
  }

  @Nullable Integer formerlyNamed(String key) {
    return byFormerName.get(key);
  }

  Set<Integer> namedInAnyCase(String key) {
    return byFoldedName.getOrDefault(fold(key), Set.of());
  }

  private static String fold(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
