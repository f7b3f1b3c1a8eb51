package dev.flinktable.runtime.internal.avro;

import dev.flinktable.runtime.internal.BadValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The symbols of an Avro enum, which are stored by their position. */
public final class AvroEnum {
  private final List<String> symbols;
  private final Map<String, Integer> positions = new HashMap<>();

  public AvroEnum(String... symbols) {
    this(List.of(symbols));
  }

  AvroEnum(List<String> symbols) {
    this.symbols = List.copyOf(symbols);
    symbols.forEach(symbol -> positions.put(symbol, positions.size()));
  }

  boolean has(String symbol) {
    return positions.containsKey(symbol);
  }

  int position(String symbol) {
    Integer position = positions.get(symbol);
    if (position == null) {
      throw new BadValue(
          BadValue.quote(symbol) + " is not a symbol of the enum, and none stands in for it");
    }
    return position;
  }

  String symbol(long position) {
    if (position < 0 || position >= symbols.size()) {
      throw new BadValue("claims symbol " + position + " of an enum that has " + symbols.size());
    }
    return symbols.get((int) position);
  }
}
