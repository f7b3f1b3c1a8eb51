package dev.flinktable.processor.format.protobuf;

import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.processor.binding.Shape;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A column, or some members of a union that no other field stands between. A union whose numbers
 * interleave with others takes several steps.
 *
 * @param column the index in the record
 * @param first the lowest of the step's numbers
 * @param members the indexes in the union, or none for any other column
 * @param opens whether it is the column's first step
 */
record WireStep(int column, int first, List<Integer> members, boolean opens) {
  private record Slot(int column, int member) {}

  private static final int NO_MEMBER = -1;

  /** A record's steps in the order of their numbers, which is their order on the wire. */
  static List<WireStep> inOrder(Shape.Struct struct) {
    List<WireStep> steps = new ArrayList<>();
    Set<Integer> opened = new HashSet<>();
    slots(struct)
        .forEach(
            (number, slot) -> {
              if (steps.isEmpty() || steps.get(steps.size() - 1).column() != slot.column()) {
                steps.add(
                    new WireStep(
                        slot.column(), number, new ArrayList<>(), opened.add(slot.column())));
              }
              if (slot.member() != NO_MEMBER) {
                steps.get(steps.size() - 1).members().add(slot.member());
              }
            });
    return steps;
  }

  private static Map<Integer, Slot> slots(Shape.Struct struct) {
    Map<Integer, Slot> slots = new TreeMap<>();
    for (int column = 0; column < struct.components().size(); column++) {
      Field field = struct.components().get(column).field();
      if (field.type() instanceof Row union && union.has(Encoding.UNION)) {
        for (int member = 0; member < union.fields().size(); member++) {
          slots.put(union.fields().get(member).number(), new Slot(column, member));
        }
      } else {
        slots.put(field.number(), new Slot(column, NO_MEMBER));
      }
    }
    return slots;
  }

  boolean isOneof() {
    return !members.isEmpty();
  }
}
