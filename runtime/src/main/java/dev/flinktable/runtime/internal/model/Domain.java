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
   * @param droppedNames those that earlier versions had, which stored rows may still hold
   * @param droppedNumbers their numbers, as for {@code numbers}
   */
  record Symbols(
      List<String> names,
      List<Integer> numbers,
      @Nullable String fallback,
      List<String> droppedNames,
      List<Integer> droppedNumbers)
      implements Domain {
    public Symbols {
      names = List.copyOf(names);
      numbers = List.copyOf(numbers);
      droppedNames = List.copyOf(droppedNames);
      droppedNumbers = List.copyOf(droppedNumbers);
    }

    /** An enum with no history. */
    public Symbols(List<String> names, List<Integer> numbers, @Nullable String fallback) {
      this(names, numbers, fallback, List.of(), List.of());
    }
  }
}
