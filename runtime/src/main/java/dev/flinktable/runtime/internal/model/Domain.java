package dev.flinktable.runtime.internal.model;

import dev.flinktable.annotations.foreign.Encoding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which texts a column can be read from. Flink cannot tell these apart, but evolution must. */
public sealed interface Domain {
  /** A domain that needs no further description. */
  enum Plain implements Domain {
    ANY,
    UUID,
    /** One UTF-16 unit, which is what a Java {@code char} holds. */
    CHARACTER
  }

  /**
   * The constants of an enum.
   *
   * @param numbers each name's Protobuf number, under {@link Encoding#ENUM}, and otherwise empty
   * @param fallback the name that stands in for unknown ones
   */
  record Symbols(List<String> names, List<Integer> numbers, @Nullable String fallback)
      implements Domain {
    public Symbols {
      names = List.copyOf(names);
      numbers = List.copyOf(numbers);
    }
  }
}
