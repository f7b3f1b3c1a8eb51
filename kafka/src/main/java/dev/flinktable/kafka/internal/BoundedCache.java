package dev.flinktable.kafka.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A cache whose hits take no lock. Threads that miss at once each load, so that none waits out
 * another's retries; what they load is the same.
 */
final class BoundedCache<K, V> {
  private final Map<K, V> entries = new ConcurrentHashMap<>();
  private final Deque<K> oldestFirst = new ArrayDeque<>();
  private final int capacity;

  BoundedCache(int capacity) {
    this.capacity = capacity;
  }

  @Nullable V get(K key) {
    return entries.get(key);
  }

  /** Returns the value that the cache now holds, which is the first that was offered. */
  synchronized V keep(K key, V value) {
    V earlier = entries.putIfAbsent(key, value);
    if (earlier != null) {
      return earlier;
    }
    oldestFirst.add(key);
    if (oldestFirst.size() > capacity) {
      entries.remove(oldestFirst.remove());
    }
    return value;
  }
}
