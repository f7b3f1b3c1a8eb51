package dev.flinktable.fuzz;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.RowReader;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.testkit.Plain;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Holds the splitting of a JSON stream into rows against Jackson, and against tiny reads. */
public final class JsonStreamFuzzer {
  private static final TableSerializer<Scalars> JSON = ScalarsJsonSerializer.INSTANCE;

  private JsonStreamFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    List<Outcome> ours = outcomes(new ByteArrayInputStream(input), input.length);
    Outcome.agree(ours, outcomes(new Trickle(input, 1), input.length), "tiny reads");
    List<Object> rows = ours.stream().map(Outcome::row).toList();
    String text = "";
    try {
      text = JsonTree.decode(input);
      Outcome.agree(rowsByJackson(text), rows, "the rows");
    } catch (IOException | Refused e) {
      // Jackson takes no byte-order mark between rows, and counts nesting from the root.
      if (!rows.contains(null) && !text.contains("\uFEFF") && !e.toString().contains("nesting")) {
        throw new AssertionError("a damaged stream read as " + rows, e);
      }
    }
  }

  private static List<Outcome> outcomes(InputStream in, int mostRows) {
    List<Outcome> outcomes = new ArrayList<>();
    RowReader<Scalars> reader = JSON.newReader(in);
    while (outcomes.size() <= mostRows) {
      try {
        Scalars row = reader.read();
        if (row == null) {
          return outcomes;
        }
        outcomes.add(new Outcome(Plain.of(row), ""));
      } catch (RowFormatException e) {
        outcomes.add(Outcome.refused(e));
      } catch (IOException e) {
        Outcome.agree(true, outcomes.get(outcomes.size() - 1).isRefused(), "damage comes first");
        return outcomes;
      }
    }
    throw new AssertionError("the stream never ends");
  }

  private static List<Object> rowsByJackson(String text) throws IOException {
    try (JsonParser parser = JsonTree.JACKSON.createParser(text)) {
      List<Object> rows = new ArrayList<>();
      boolean isArray = parser.nextToken() == JsonToken.START_ARRAY;
      int end = -1;
      for (JsonToken token = isArray ? parser.nextToken() : parser.currentToken();
          token != (isArray ? JsonToken.END_ARRAY : null);
          token = parser.nextToken()) {
        int start = (int) parser.currentTokenLocation().getCharOffset();
        Refused.unless(
            isArray
                || end < 0
                || text.substring(end, start).chars().anyMatch(c -> c == '\n' || c == '\r'),
            "two rows on a line");
        boolean isObject = JsonTree.read(parser).is(JsonToken.START_OBJECT);
        Refused.unless(isArray || isObject, "a line that is no object");
        end = (int) parser.currentLocation().getCharOffset();
        byte[] row = text.substring(start, end).getBytes(StandardCharsets.UTF_8);
        rows.add(isObject ? Outcome.of(() -> JSON.deserialize(row)).row() : null);
      }
      Refused.unless(parser.nextToken() == null, "content after the array");
      return rows;
    }
  }
}
