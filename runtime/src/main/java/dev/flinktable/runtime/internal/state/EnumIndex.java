package dev.flinktable.runtime.internal.state;

import dev.flinktable.runtime.internal.BadValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An enum's constants in the order that the table was compiled with. It goes by their names, so
 * that an enum from another jar may be reordered since.
 */
@SuppressWarnings("EnumOrdinal") // Only an index, never stored.
public final class EnumIndex<E extends Enum<E>> {
  private final List<String> names;
  private final List<@Nullable E> constants;
  private final int[] indexes;

  /**
   * Takes the constants that there are now, and the names that there were, apart by white space.
   */
  public EnumIndex(E[] values, String compiledNames) {
    Map<String, E> byName = new HashMap<>();
    Arrays.stream(values).forEach(value -> byName.put(value.name(), value));
    names = List.of(compiledNames.split("\\s"));
    constants = new ArrayList<>();
    indexes = new int[values.length];
    Arrays.fill(indexes, -1);
    for (String name : names) {
      E constant = byName.get(name);
      if (constant != null) {
        indexes[constant.ordinal()] = constants.size();
      }
      constants.add(constant);
    }
  }

  public void write(StateOutput out, E constant) {
    int index = indexes[constant.ordinal()];
    if (index < 0) {
      throw stale(constant.name(), "added");
    }
    out.writeSize(index);
  }

  public E read(StateInput in) {
    int index = in.readIndex(constants.size());
    E constant = constants.get(index);
    if (constant == null) {
      throw stale(names.get(index), "removed");
    }
    return constant;
  }

  private static BadValue stale(String name, String change) {
    return new BadValue(
        "the constant "
            + name
            + " was "
            + change
            + " after the table was compiled; compile it again");
  }
}
