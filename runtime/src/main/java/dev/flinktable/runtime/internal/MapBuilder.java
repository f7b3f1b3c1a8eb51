package dev.flinktable.runtime.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the entries that a reader finds, in order. Each builder makes one result. */
public final class MapBuilder<K extends @Nullable Object, V extends @Nullable Object> {
  private final Map<K, V> entries = new LinkedHashMap<>(4);
  private int count;

  public MapBuilder() {}

  /** Refuses a key that occurs twice. */
  public void add(K key, V value) {
    entries.put(key, value);
    if (entries.size() <= count) {
      throw new BadValue("repeats the key of an earlier entry");
    }
    count++;
  }

  /** Lets the last of equal keys win, as Protobuf's specification asks. */
  public void put(K key, V value) {
    entries.put(key, value);
    count++;
  }

  /** How many entries have been read. */
  public int size() {
    return count;
  }

  public Map<K, V> toMap() {
    return count == 0 ? Collections.emptyMap() : Collections.unmodifiableMap(entries);
  }
}
