package dev.flinktable.runtime.internal.json;

/** The keys of a map's entry, where the map is stored as an array. */
final class EntryKeys {
  static final JsonColumns COLUMNS = new JsonColumns("key", "value");
  static final JsonKey KEY = COLUMNS.key(0);
  static final JsonKey VALUE = COLUMNS.key(1);

  private EntryKeys() {}
}
