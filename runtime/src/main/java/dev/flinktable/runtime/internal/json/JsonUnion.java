package dev.flinktable.runtime.internal.json;

import dev.flinktable.runtime.internal.BadValue;
import dev.flinktable.runtime.internal.model.Field;
import dev.flinktable.runtime.internal.model.Row;
import dev.flinktable.runtime.internal.text.TableParser;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Finds which member of a union a bare JSON value is. If one member alone is written as that kind
 * of token, it is that one. Otherwise the value is {@linkplain Fit measured} against each, and only
 * the best is then read, so that no constructor runs for a member that loses.
 */
public final class JsonUnion {
  private static final int NONE = -1;

  private final List<String> names;
  private final List<Fit> members;
  private final Map<JsonKind, Integer> soleMembers = new EnumMap<>(JsonKind.class);

  /** Takes the text of a table whose columns are the members. */
  public JsonUnion(String model) {
    this(TableParser.parse(model).row());
  }

  JsonUnion(Row union) {
    this.names = union.fields().stream().map(Field::name).toList();
    this.members =
        union.fields().stream().map(member -> Fit.of(member.type().withNullable(false))).toList();
    for (int member = 0; member < names.size(); member++) {
      for (JsonKind kind : JsonKind.of(union.fields().get(member).type())) {
        soleMembers.merge(kind, member, (first, second) -> NONE);
      }
    }
  }

  /** The index of the member that the next value is. The value is not consumed. */
  public int match(JsonReader in) {
    int sole = soleMembers.getOrDefault(JsonKind.next(in), NONE);
    if (sole != NONE) {
      return sole;
    }
    int start = in.position;
    int member = best(in).member();
    if (member == NONE) {
      // Broken JSON fits nothing either, and deserves its own error.
      in.position = start;
      in.skipValue();
      in.position = start;
      throw in.notA("a value that fits a member of the union");
    }
    in.position = start;
    return member;
  }

  /** Refuses a member that has been written, from {@code start} on, if it reads as another. */
  public void checkWritten(JsonWriter out, int start, int member) {
    int read = match(out.reread(start));
    if (read != member) {
      throw new BadValue(
          "would read back as the member " + names.get(read) + ", which looks the same in JSON");
    }
  }

  /** The member that fits best, of equals the first, and what it costs. */
  record Choice(int member, double cost) {}

  /** Consumes the next value, unless no member fits it. */
  Choice best(JsonReader in) {
    int start = in.position;
    int end = start;
    Choice best = new Choice(NONE, Fit.IMPOSSIBLE);
    for (int member = 0; member < members.size() && best.cost() > Fit.EXACT; member++) {
      in.position = start;
      double cost = cost(members.get(member), in);
      if (cost < best.cost()) {
        best = new Choice(member, cost);
        end = in.position;
      }
    }
    in.position = end;
    return best;
  }

  private static double cost(Fit member, JsonReader in) {
    try {
      return member.cost(in);
    } catch (BadValue unreadable) {
      return Fit.IMPOSSIBLE;
    }
  }
}
