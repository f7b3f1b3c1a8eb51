package dev.flinktable.testkit;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows as plain values, so that tests can compare them whatever their classes. */
public final class Plain {
  private Plain() {}

  /**
   * A copy whose {@code equals} looks inside arrays and minds order. A record is a map by
   * component, a map a list of pairs, an Optional its value or null, an enum its name, and bytes
   * are hexadecimal.
   */
  public static @Nullable Object of(@Nullable Object value) {
    if (value instanceof byte[] bytes) {
      return "0x" + HexFormat.of().formatHex(bytes);
    }
    if (value instanceof Optional<?> optional) {
      return of(optional.orElse(null));
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof Record) {
      Map<String, @Nullable Object> components = new LinkedHashMap<>();
      for (RecordComponent component : value.getClass().getRecordComponents()) {
        components.put(component.getName(), of(get(value, component)));
      }
      return components;
    }
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> Arrays.asList(of(entry.getKey()), of(entry.getValue())))
          .toList();
    }
    if (value instanceof Collection<?> collection) {
      return collection.stream().map(Plain::of).toList();
    }
    if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value))
          .mapToObj(i -> of(Array.get(value, i)))
          .toList();
    }
    return value;
  }

  private static @Nullable Object get(Object record, RecordComponent component) {
    try {
      var accessor = component.getAccessor();
      accessor.setAccessible(true);
      return accessor.invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  /** Calls a record's canonical constructor. */
  public static Object construct(Class<?> record, @Nullable Object... components) {
    try {
      Constructor<?> constructor =
          record.getDeclaredConstructor(
              Stream.of(record.getRecordComponents())
                  .map(RecordComponent::getType)
                  .toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(components);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
