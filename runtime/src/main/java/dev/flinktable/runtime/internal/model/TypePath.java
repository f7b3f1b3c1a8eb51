package dev.flinktable.runtime.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The way from a table's row to a type inside it, written {@code items[].price} or {@code
 * tags.key}.
 *
 * @param steps the columns' names, with {@link #ELEMENT}, {@link #KEY} or {@link #VALUE} for the
 *     way into a collection
 */
public record TypePath(List<String> steps) {
  public static final TypePath ROOT = new TypePath(List.of());
  public static final String ELEMENT = "[]";
  public static final String KEY = "key";
  public static final String VALUE = "value";

  public TypePath {
    steps = List.copyOf(steps);
  }

  public TypePath then(String step) {
    List<String> longer = new ArrayList<>(steps);
    longer.add(step);
    return new TypePath(longer);
  }

  /** The path one step shorter. The root is its own parent. */
  public TypePath parent() {
    return steps.isEmpty() ? this : new TypePath(steps.subList(0, steps.size() - 1));
  }

  /** Visits a type and all inside it, outermost first, with each one's path from here. */
  public void walk(Type type, BiConsumer<TypePath, Type> visitor) {
    visitor.accept(this, type);
    if (type instanceof Row row) {
      row.fields().forEach(field -> then(field.name()).walk(field.type(), visitor));
    } else if (type instanceof ArrayOf array) {
      then(ELEMENT).walk(array.element(), visitor);
    } else if (type instanceof MapOf map) {
      then(KEY).walk(map.key(), visitor);
      then(VALUE).walk(map.value(), visitor);
    }
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (String step : steps) {
      text.append(text.isEmpty() || step.equals(ELEMENT) ? "" : ".").append(step);
    }
    return text.toString();
  }
}
