package dev.flinktable.flink.internal.state;

import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.model.ArrayOf;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.MapOf;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.runtime.internal.model.Type;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.runtime.internal.state.StateInput;
import dev.flinktable.runtime.internal.state.StateOutput;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rewrites the bytes of rows from one version of a record to another. It serves one thread. */
final class Migration {
  private final Version.Parsed before;
  private final Version.Parsed after;
  private final Step step;
  private final StateOutput output = new StateOutput();
  private final StateInput result = new StateInput();
  private @Nullable String firstChange;

  /** One place, by its path in each version. */
  private record Place(TypePath stored, TypePath now) {
    Place then(String storedStep, String step) {
      return new Place(stored.then(storedStep), now.then(step));
    }

    Place then(String step) {
      return then(step, step);
    }
  }

  /**
   * Plans the way.
   *
   * @throws IncompatibleStateException if some row would not keep its meaning
   */
  Migration(Version from, Version to) {
    before = from.parse();
    after = to.parse();
    step =
        plan(
            before.table().row(),
            after.table().row(),
            new Place(before.root(), after.root()),
            false);
  }

  /** Empty if every row keeps its bytes and its hash code. */
  Optional<String> firstChange() {
    return Optional.ofNullable(firstChange);
  }

  /** Takes a whole row. The result is valid until the next call. */
  StateInput apply(StateInput row) {
    output.reset(0);
    try {
      step.move(row, output);
      row.finish();
    } catch (RuntimeException e) {
      throw BadValue.inRow(after.table().recordName(), e);
    }
    result.view(output);
    return result;
  }

  /** Within a map's key or a set's element, values that differ must go on differing. */
  private Step plan(Type from, Type to, Place place, boolean inKey) {
    if (from.nullable() && !to.nullable()) {
      throw refusal(place.now(), from, to, "stored rows may hold null");
    }
    JavaChange java = new JavaChange(place.now(), before.at(place.stored()), after.at(place.now()));
    if (firstChange == null && !java.keepsKeys()) {
      firstChange = java.toString();
    }
    Step present = present(from, to, place, inKey);
    java.requireRoom();
    if (present instanceof Step.Same && java.keepsKeys()) {
      return present;
    }
    if (firstChange == null) {
      firstChange =
          place.now()
              + " has other "
              + (to instanceof Row ? "columns" : "constants")
              + ", or another order of them";
    }
    return (in, out) -> {
      int start = in.position();
      if (in.skipNull()) {
        in.copyTo(out, start);
      } else {
        present.move(in, out);
      }
    };
  }

  private Step present(Type from, Type to, Place place, boolean inKey) {
    TypePath path = place.now();
    if (from instanceof Scalar old && to instanceof Scalar now) {
      return Widening.plan(old, now, path, inKey);
    }
    if (from instanceof Row old && to instanceof Row now) {
      return row(old, now, place, inKey);
    }
    if (from instanceof ArrayOf old && to instanceof ArrayOf now) {
      if (now.distinct() && !old.distinct()) {
        throw new IncompatibleStateException(
            path + " is now a Set, but stored rows may hold an element twice.");
      }
      return collection(
          old,
          plan(
              old.element(), now.element(), place.then(TypePath.ELEMENT), inKey || now.distinct()));
    }
    if (from instanceof MapOf old
        && to instanceof MapOf now
        && (old.multiset() || !now.multiset())) {
      return collection(
          old,
          plan(old.key(), now.key(), place.then(TypePath.KEY), true),
          plan(old.value(), now.value(), place.then(TypePath.VALUE), inKey));
    }
    throw refusal(path, from, to, "that is another kind of type");
  }

  private static Step collection(Type from, Step... parts) {
    if (Stream.of(parts).allMatch(Step.Same.class::isInstance)) {
      return new Step.Same(from);
    }
    return (in, out) -> {
      int size = in.readSize();
      out.writeSize(size);
      for (int i = 0; i < size; i++) {
        for (Step part : parts) {
          part.move(in, out);
        }
      }
    };
  }

  private Step row(Row from, Row to, Place place, boolean inKey) {
    List<Field> stored = from.fields();
    int[] sources = Sources.of(from, to);
    Step[] steps = new Step[sources.length];
    boolean same = sources.length == stored.size();
    for (int i = 0; i < sources.length; i++) {
      Field field = to.fields().get(i);
      Field source = sources[i] < 0 ? null : stored.get(sources[i]);
      steps[i] =
          source == null
              ? added(field, place.now().then(field.name()))
              : plan(source.type(), field.type(), place.then(source.name(), field.name()), inKey);
      same &= sources[i] == i && steps[i] instanceof Step.Same;
    }
    for (int i = 0; inKey && i < stored.size(); i++) {
      if (!Sources.contains(sources, i)) {
        throw new IncompatibleStateException(
            place.now().then(stored.get(i).name())
                + " was dropped from a key or a Set's element, so two of those could become one.");
      }
    }
    return same ? new Step.Same(from) : rearranging(stored, sources, steps);
  }

  private static Step rearranging(List<Field> stored, int[] sources, Step[] steps) {
    int[] starts = new int[stored.size()];
    return (in, out) -> {
      in.beginRow();
      for (int i = 0; i < starts.length; i++) {
        starts[i] = in.position();
        StoredValues.skip(stored.get(i).type(), in);
      }
      int end = in.position();
      out.beginRow();
      for (int i = 0; i < steps.length; i++) {
        if (sources[i] >= 0) {
          in.seek(starts[sources[i]]);
        }
        steps[i].move(in, out);
      }
      in.seek(end);
    };
  }

  private static Step added(Field field, TypePath path) {
    if (!field.type().nullable()) {
      throw new IncompatibleStateException(
          path
              + " is new and NOT NULL, but stored rows have no value for it. Make it nullable, or, if it was renamed, write @Column(formerly = \"<old name>\").");
    }
    return (in, out) -> out.writeNull();
  }

  static IncompatibleStateException refusal(TypePath path, Type from, Type to, String why) {
    return new IncompatibleStateException(
        path + " was " + from.sql() + " and is now " + to.sql() + ", but " + why + ".");
  }
}
