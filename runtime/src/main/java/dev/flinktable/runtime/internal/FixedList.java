package dev.flinktable.runtime.internal;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable list that, unlike the JDK's, takes over a reader's array, holds nulls, and keeps
 * numbers unboxed.
 */
public abstract sealed class FixedList<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1L;

  private final transient int size;

  private FixedList(int size) {
    this.size = size;
  }

  static <E extends @Nullable Object> List<E> ofObjects(@Nullable Object[] elements, int size) {
    return new OfObjects<>(elements, size);
  }

  public static List<Integer> of(int[] elements, int size) {
    return new OfInts(elements, size);
  }

  public static List<Long> of(long[] elements, int size) {
    return new OfLongs(elements, size);
  }

  public static List<Double> of(double[] elements, int size) {
    return new OfDoubles(elements, size);
  }

  @Override
  public final int size() {
    return size;
  }

  final int checked(int index) {
    return Objects.checkIndex(index, size);
  }

  final Object writeReplace() {
    return Collections.unmodifiableList(new ArrayList<>(this));
  }

  private static final class OfObjects<E extends @Nullable Object> extends FixedList<E> {
    private static final long serialVersionUID = 1L;
    private final transient @Nullable Object[] elements;

    OfObjects(@Nullable Object[] elements, int size) {
      super(size);
      this.elements = elements;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The builder put only E's below size.
    public E get(int index) {
      return (E) elements[checked(index)];
    }
  }

  private static final class OfInts extends FixedList<Integer> {
    private static final long serialVersionUID = 1L;
    private final transient int[] elements;

    OfInts(int[] elements, int size) {
      super(size);
      this.elements = elements;
    }

    @Override
    public Integer get(int index) {
      return elements[checked(index)];
    }
  }

  private static final class OfLongs extends FixedList<Long> {
    private static final long serialVersionUID = 1L;
    private final transient long[] elements;

    OfLongs(long[] elements, int size) {
      super(size);
      this.elements = elements;
    }

    @Override
    public Long get(int index) {
      return elements[checked(index)];
    }
  }

  private static final class OfDoubles extends FixedList<Double> {
    private static final long serialVersionUID = 1L;
    private final transient double[] elements;

    OfDoubles(double[] elements, int size) {
      super(size);
      this.elements = elements;
    }

    @Override
    public Double get(int index) {
      return elements[checked(index)];
    }
  }
}
