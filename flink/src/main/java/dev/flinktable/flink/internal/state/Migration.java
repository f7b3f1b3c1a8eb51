package dev.flinktable.flink.internal.state;

import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.model.ArrayOf;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.MapOf;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.runtime.internal.model.Table;
import dev.flinktable.runtime.internal.model.Type;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.runtime.internal.state.StateInput;
import dev.flinktable.runtime.internal.state.StateOutput;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rewrites the bytes of rows from one version of a record to another. It serves one thread. */
final class Migration {
  private final String recordName;
  private final Step step;
  private final StateOutput output = new StateOutput();
  private final StateInput result = new StateInput();

  /**
   * Plans the way.
   *
   * @throws IncompatibleStateException if some row would not keep its meaning
   */
  Migration(Table from, Table to) {
    recordName = to.recordName();
    step = plan(from.row(), to.row(), TypePath.ROOT.then(recordName), false);
  }

  boolean changesNothing() {
    return step instanceof Step.Same;
  }

  /** Takes a whole row. The result is valid until the next call. */
  StateInput apply(StateInput row) {
    output.reset(0);
    try {
      step.move(row, output);
      row.finish();
    } catch (RuntimeException e) {
      throw BadValue.inRow(recordName, e);
    }
    result.view(output);
    return result;
  }

  /** Within a map's key or a set's element, values that differ must go on differing. */
  private static Step plan(Type from, Type to, TypePath path, boolean inKey) {
    if (from.nullable() && !to.nullable()) {
      throw refusal(path, from, to, "stored rows may hold null");
    }
    Step present = present(from, to, path, inKey);
    if (present instanceof Step.Same) {
      return present;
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

  private static Step present(Type from, Type to, TypePath path, boolean inKey) {
    if (from instanceof Scalar old && to instanceof Scalar now) {
      return Widening.plan(old, now, path, inKey);
    }
    if (from instanceof Row old && to instanceof Row now) {
      return row(old, now, path, inKey);
    }
    if (from instanceof ArrayOf old && to instanceof ArrayOf now) {
      if (now.distinct() && !old.distinct()) {
        throw new IncompatibleStateException(
            path + " is now a Set, but stored rows may hold an element twice.");
      }
      return collection(
          old,
          plan(old.element(), now.element(), path.then(TypePath.ELEMENT), inKey || now.distinct()));
    }
    if (from instanceof MapOf old
        && to instanceof MapOf now
        && (old.multiset() || !now.multiset())) {
      return collection(
          old,
          plan(old.key(), now.key(), path.then(TypePath.KEY), true),
          plan(old.value(), now.value(), path.then(TypePath.VALUE), inKey));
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

  private static Step row(Row from, Row to, TypePath path, boolean inKey) {
    List<Field> stored = from.fields();
    int[] sources = sources(from, to);
    Step[] steps = new Step[sources.length];
    boolean same = sources.length == stored.size();
    for (int i = 0; i < sources.length; i++) {
      Field field = to.fields().get(i);
      TypePath place = path.then(field.name());
      steps[i] =
          sources[i] < 0
              ? added(field, place)
              : plan(stored.get(sources[i]).type(), field.type(), place, inKey);
      same &= sources[i] == i && steps[i] instanceof Step.Same;
    }
    for (int i = 0; inKey && i < stored.size(); i++) {
      if (!contains(sources, i)) {
        throw new IncompatibleStateException(
            path.then(stored.get(i).name())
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

  /**
   * For each column, the index of the stored one that it continues, or -1. That is the one of the
   * same name, or else one that either version links it to, so that a rename can be rolled back.
   */
  private static int[] sources(Row from, Row to) {
    int[] sources = new int[to.fields().size()];
    Arrays.fill(sources, -1);
    link(from, to, sources, (old, now) -> old.name().equals(now.name()));
    link(
        from,
        to,
        sources,
        (old, now) ->
            now.formerNames().contains(old.name()) || old.formerNames().contains(now.name()));
    link(
        from,
        to,
        sources,
        (old, now) -> !Collections.disjoint(old.formerNames(), now.formerNames()));
    return sources;
  }

  private static void link(Row from, Row to, int[] sources, BiPredicate<Field, Field> continues) {
    for (int now = 0; now < sources.length; now++) {
      for (int old = 0; sources[now] < 0 && old < from.fields().size(); old++) {
        if (continues.test(from.fields().get(old), to.fields().get(now))
            && !contains(sources, old)) {
          sources[now] = old;
        }
      }
    }
  }

  private static boolean contains(int[] indexes, int wanted) {
    return IntStream.of(indexes).anyMatch(index -> index == wanted);
  }

  static IncompatibleStateException refusal(TypePath path, Type from, Type to, String why) {
    return new IncompatibleStateException(
        path + " was " + from.sql() + " and is now " + to.sql() + ", but " + why + ".");
  }
}
