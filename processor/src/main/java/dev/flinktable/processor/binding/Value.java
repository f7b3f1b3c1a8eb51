package dev.flinktable.processor.binding;

import com.palantir.javapoet.TypeName;
import dev.flinktable.runtime.internal.model.Type;
import java.util.List;
import java.util.stream.Stream;

/**
 * One place in a record: a component, an element, a key or a map's value. The Java value is taken
 * out of its holder, goes through the conversions in order, and is then of the shape.
 *
 * @param javaType the type as declared, with its holder
 */
public record Value(
    TypeName javaType, Holder holder, List<Conversion> conversions, Shape shape, Type type) {
  /** How the place says that there is no value. */
  public enum Holder {
    /** With null, if at all. */
    NONE,
    OPTIONAL,
    OPTIONAL_INT,
    OPTIONAL_LONG,
    OPTIONAL_DOUBLE
  }

  public Value {
    conversions = List.copyOf(conversions);
  }

  public static Value of(TypeName javaType, Shape shape, Type type) {
    return new Value(javaType, Holder.NONE, List.of(), shape, type);
  }

  /** A value of another Java type, which is stored as this one. */
  public Value convertedFrom(TypeName outerType, Conversion conversion) {
    return new Value(
        outerType,
        holder,
        Stream.concat(Stream.of(conversion), conversions.stream()).toList(),
        shape,
        type);
  }

  public Value heldIn(TypeName optionalType, Holder optional) {
    return new Value(optionalType, optional, conversions, shape, type.withNullable(true));
  }

  /**
   * The same place with a type of the same structure, such as one whose columns have been numbered.
   */
  public Value withType(Type other) {
    return new Value(javaType, holder, conversions, shape.withType(other), other);
  }

  /** This value and all inside it. */
  public Stream<Value> flatten() {
    return Stream.concat(Stream.of(this), shape.parts().stream().flatMap(Value::flatten));
  }
}
