package dev.flinktable.fuzz;

import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.runtime.internal.Internals;
import dev.flinktable.runtime.internal.model.Row;

/** Holds the JSON reader, and the writer of what it read, against Jackson. */
public final class JsonFuzzer {
  private static final TableSerializer<Everything> JSON = EverythingJsonSerializer.INSTANCE;
  private static final Row ROW = Internals.model(EverythingTable.INSTANCE).row();

  private JsonFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Outcome ours = Outcome.of(JSON, input, (byte) (input.length % 2 == 0 ? '1' : '"'));
    try {
      Outcome expected = Outcome.expected(() -> JsonOracle.read(ROW, input));
      // Jackson counts nesting from the root, and we from the value that is skipped.
      if (!expected.refusal().contains("nesting depth")) {
        ours.mustMatch(expected);
      }
    } catch (JsonOracle.Undecided e) {
      // Jackson has accepted the syntax, and the row, if there is one, is still checked below.
    }
    if (!ours.isRefused()) {
      byte[] written = JSON.serialize(JSON.deserialize(input));
      Outcome.agree(Rows.cutToMillis(ours.row()), JsonOracle.read(ROW, written), "what we wrote");
    }
  }
}
