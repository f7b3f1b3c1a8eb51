package dev.flinktable.schema.reader.protobuf;

import com.google.protobuf.DescriptorProtos.EnumValueDescriptorProto;
import dev.flinktable.annotations.foreign.Encoding;
import dev.flinktable.runtime.internal.model.Domain;
import dev.flinktable.runtime.internal.model.Scalar;
import dev.flinktable.runtime.internal.model.TypePath;
import dev.flinktable.schema.reader.Caveat;
import dev.flinktable.schema.reader.Declaration;
import dev.flinktable.schema.reader.Reading;
import dev.flinktable.schema.reader.SchemaException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a Protobuf enum as text with numbered symbols. */
final class ProtoEnums {
  private ProtoEnums() {}

  static Scalar read(Definitions.EnumType type, TypePath path, Reading reading) {
    Map<Integer, String> symbols = new LinkedHashMap<>();
    Map<String, String> comments = new HashMap<>();
    for (EnumValueDescriptorProto value : type.proto().getValueList()) {
      String place = type.fullName() + "." + value.getName();
      Meta own = Meta.of(value.getOptions(), place);
      own.noteUnkept(value.getOptions().getUninterpretedOptionList(), place, reading);
      if (comments.put(value.getName(), own.doc()) != null) {
        throw new SchemaException(place, "the enum has this name twice");
      }
      String first = symbols.putIfAbsent(value.getNumber(), value.getName());
      if (first != null) {
        comments.merge(
            first, " Also named " + value.getName() + ".", (text, more) -> (text + more).strip());
        reading.note(
            Caveat.Effect.NOT_KEPT, place, "this is an alias of " + first + ", and reads as that");
      }
    }
    if (symbols.isEmpty()) {
      throw new SchemaException(type.fullName(), "the enum has no values");
    }
    comments.values().removeIf(String::isEmpty);
    Meta meta = Meta.of(type.proto().getOptions(), type.fullName());
    meta.noteUnkept(
        type.proto().getOptions().getUninterpretedOptionList(), type.fullName(), reading);
    reading.declare(
        path,
        new Declaration(
            type.proto().getName(),
            type.fullName(),
            meta.doc(),
            comments,
            type.proto().getReservedNameList(),
            type.proto().getReservedRangeList().stream()
                .map(range -> new Declaration.Range(range.getStart(), range.getEnd()))
                .toList()));
    return Scalar.STRING
        .withDomain(
            new Domain.Symbols(List.copyOf(symbols.values()), List.copyOf(symbols.keySet()), null))
        .withEncodings(Set.of(Encoding.ENUM));
  }
}
