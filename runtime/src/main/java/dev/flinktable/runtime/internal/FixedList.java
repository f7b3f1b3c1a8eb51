package dev.flinktable.runtime.internal;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An unmodifiable list that, unlike the JDK's, both holds nulls and takes over its array. */
final class FixedList<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable Object[] elements;
  private final transient int size;

  FixedList(@Nullable Object[] elements, int size) {
    this.elements = elements;
    this.size = size;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The builder put only E's below size.
  public E get(int index) {
    return (E) elements[Objects.checkIndex(index, size)];
  }

  @Override
  public int size() {
    return size;
  }

  private Object writeReplace() {
    return Collections.unmodifiableList(new ArrayList<>(this));
  }
}
