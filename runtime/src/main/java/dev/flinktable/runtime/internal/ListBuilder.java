package dev.flinktable.runtime.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the elements that a reader finds. Each builder makes one result. */
public final class ListBuilder<E extends @Nullable Object> {
  private static final @Nullable Object[] EMPTY = {};

  private @Nullable Object[] elements = EMPTY;
  private int size;

  public ListBuilder() {}

  public void add(E element) {
    if (size == elements.length) {
      elements = size == 0 ? new Object[4] : Arrays.copyOf(elements, grown(size));
    }
    elements[size++] = element;
  }

  /** The next capacity for an array that is full. */
  public static int grown(int size) {
    return (int) Math.min(Math.max(2L * size, 8), Integer.MAX_VALUE - 8);
  }

  public int size() {
    return size;
  }

  public List<E> toList() {
    return FixedList.ofObjects(elements, size);
  }

  /** Refuses an element that occurs twice, since the set would lose it. */
  public Set<E> toSet() {
    Set<E> set = new LinkedHashSet<>();
    for (E element : toList()) {
      if (!set.add(element)) {
        throw BadValue.inElement(set.size(), new BadValue("repeats an earlier element of a Set"));
      }
    }
    return Collections.unmodifiableSet(set);
  }
}
