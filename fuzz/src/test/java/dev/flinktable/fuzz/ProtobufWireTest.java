package dev.flinktable.fuzz;

import static dev.flinktable.fuzz.Examples.hex;
import static dev.flinktable.fuzz.Refusals.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Descriptors.Descriptor;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.TextFormat;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.runtime.internal.Internals;
import dev.flinktable.testkit.Plain;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What Protobuf's wire format allows beyond what protoc writes, and what it does not. */
class ProtobufWireTest {
  private static final TableSerializer<Everything> PROTOBUF = EverythingProtobufSerializer.INSTANCE;
  private static final Descriptor DESCRIPTOR = Examples.descriptor(EverythingTable.INSTANCE);
  private static final ProtobufOracle ORACLE =
      new ProtobufOracle(Internals.model(EverythingTable.INSTANCE).row(), DESCRIPTOR);

  /** A varint 0 in field 99, which is unknown. */
  private static final String UNKNOWN = "980600";

  @Test
  void writesWhatProtobufJavaWrites() throws IOException {
    byte[] bytes = PROTOBUF.serialize(Examples.EVERYTHING);

    assertThat(ORACLE.read(bytes)).isEqualTo(Plain.of(Examples.EVERYTHING));
    assertThat(DynamicMessage.parseFrom(DESCRIPTOR, bytes).toByteArray()).isEqualTo(bytes);
  }

  @ParameterizedTest
  @ValueSource(ints = {42, 43, 118, 127, 128, 1020, 16_375, 16_383, 16_384, 2_097_151, 2_097_152})
  void aLengthTakesTheBytesThatItNeeds(int length) throws IOException {
    for (String text :
        List.of("x".repeat(length), "€".repeat(length / 3) + "x".repeat(length % 3))) {
      DynamicMessage.Builder message = DynamicMessage.newBuilder(DESCRIPTOR);
      var field = DESCRIPTOR.findFieldByName("scalars");
      var inner =
          message
              .newBuilderForField(field)
              .setField(field.getMessageType().findFieldByName("text"), text);
      byte[] bytes = message.setField(field, inner.build()).build().toByteArray();

      Everything row = PROTOBUF.deserialize(bytes);

      assertThat(row.scalars().text()).isEqualTo(text);
      assertThat(PROTOBUF.serialize(row)).isEqualTo(bytes);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      nothing                  | ~~                                  | ~~
      zeros written out        | 0800 1200 2200                      | ~~
      any order                | 420161 120162 0801                  | id: 1 name: 'b' words: 'a'
      the last scalar wins     | 0801 0802 120161 1200               | id: 2
      replaced overflow        | 08ffffffff7f 0802                   | id: 2
      repeated and apart       | 420161 0801 420162                  | id: 1 words: ['a', 'b']
      unpacked                 | 2001 2002 2801 350000803f           | ints: [1, 2] flags: true floats: 1
      unpacked doubles         | 39000000000000f03f                  | doubles: 1
      packed in pieces         | 22020102 2200 2003 220104           | ints: [1, 2, 3, 4]
      any varint is true       | 2802                                | flags: true
      padded varints           | 8800 8100 12 8100 61                | id: 1 name: 'a'
      messages merge           | 1a020801 0801 1a022005              | id: 1 scalars { flag: true count: 5 }
      the last in a merge wins | 1a022004 1a022005                   | scalars { count: 5 }
      dates merge              | 1a0462020801 1a06620410021803       | scalars { day { year: 1 month: 2 day: 3 } }
      a merge completes a row  | c2bb0102 0801 c2bb0102 2200         | aNameOfMoreThanSixteenBytes { weight: 1 leaf {} }
      wrappers merge           | 5a040a020801 5a020a00               | sparse { value { value: 1 } value {} }
      an empty wrapper         | 5a00                                | sparse {}
      elements do not merge    | 4a020801 4a020802                   | moments { seconds: 1 } moments { seconds: 2 }
      value before key         | 7205 120161 0804                    | byNumber { key: 4 value: 'a' }
      an empty entry           | 7200                                | byNumber {}
      the last key wins        | 72050804120161 72050804120162       | byNumber { key: 4 value: 'b' }
      unknown, in a gap        | 0801 7801 820101ff a201021001       | id: 1 bag { value: 1 }
      unknown, fixed           | 7d00000000 790000000000000000 0801  | id: 1
      unknown, last of all     | 0801 f8ffffff0f00                   | id: 1
      unknown, in a timestamp  | 4a04 1805 0801                      | moments { seconds: 1 }
      unknown groups           | 7b 0809 7b 7c 13 14 7c 0801         | id: 1
      a decimal is padded      | 1a05 5203 0a0107                    | scalars { price { value: '\\002\\274' precision: 3 scale: 2 } }
      a negative scale         | 1a10 520e0a0101 18ffffffffffffffffff01 | scalars { price { value: '\\003\\350' precision: 4 scale: 2 } }
      an empty decimal         | 1a02 5200                           | scalars { price { value: '\\000' precision: 1 scale: 2 } }
      """)
  void reads(String what, String wire, String expected) throws IOException {
    DynamicMessage.Builder message = DynamicMessage.newBuilder(DESCRIPTOR);
    TextFormat.merge(expected, message);
    for (byte[] bytes : List.of(hex(wire), hex(UNKNOWN + wire), hex(wire + UNKNOWN))) {
      Everything row = PROTOBUF.deserialize(bytes);

      assertThat(Plain.of(row)).as(what).isEqualTo(ORACLE.read(bytes));
      assertThat(PROTOBUF.serialize(row)).as(what).isEqualTo(message.build().toByteArray());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      0a0161                     | .id: has the wire type length-delimited, where varint is expected
      0d00000000 0801            | .id: has the wire type 32-bit, where varint is expected
      0b0c                       | .id: has the wire type group, where varint is expected
      1001                       | .name: has the wire type varint, where length-delimited is expected
      1801                       | .scalars: has the wire type varint, where length-delimited is expected
      1a05 3d00000000            | .scalars.score: has the wire type 32-bit, where 64-bit is expected
      310000000000000000         | .floats[0]: has the wire type 64-bit, where 32-bit is expected
      4200 4001                  | .words[1]: has the wire type varint, where length-delimited is expected
      7202 0a00                  | .byNumber[0].key: has the wire type length-delimited, where varint is expected
      4a02 0a00                  | .moments[0]: has the wire type length-delimited, where varint is expected
      088080808008               | .id: 2147483648 does not fit INT
      08ffffffff0f               | .id: 4294967295 does not fit INT
      1a03 108001                | .scalars.tiny: 128 does not fit TINYINT
      6200 6204 08808002         | .grid[1][0]: 32768 does not fit SMALLINT
      08ffffffffffffffffff02     | .id: has a varint of more than 64 bits
      088080808080808080808000   | .id: has a varint of more than 64 bits
      0880                       | .id: is cut off in the middle of a value
      2202 0180 2801             | .ints[2]: is cut off in the middle of a value
      3203 000000 4200           | .floats[1]: is cut off in the middle of a value
      1205 61                    | .name: is cut off: a length claims 5 bytes, but 1 remain
      12ffffffff07 61            | .name: is cut off: a length claims 2147483647 bytes, but 1 remain
      22ffffffff07               | .ints[0]: is cut off: a length claims 2147483647 bytes, but 0 remain
      12ffffffffffffffffff01     | .name: is cut off: a length claims 18446744073709551615 bytes, but 0 remain
      1a02 4202 4200             | .scalars.text: is cut off: a length claims 2 bytes, but 0 remain
      7a05                       | : is cut off: a length claims 5 bytes, but 0 remain
      1201ff                     | .name: is not valid UTF-8
      1203eda080 120161          | .name: is not valid UTF-8
      4200 4202c080              | .words[1]: is not valid UTF-8
      00                         | : is not Protobuf: 0 is no field's tag
      0e                         | : is not Protobuf: 14 is no field's tag
      8880808010 01              | : is not Protobuf: 4294967304 is no field's tag
      7c                         | : is not Protobuf: a group ends that never began
      7b 8401                    | : is not Protobuf: a group ends that never began
      7b 0801                    | : is cut off in the middle of a value
      088080808008 00 0801       | : is not Protobuf: 0 is no field's tag
      a20103 00 1001             | : is not Protobuf: 0 is no field's tag
      5200                       | .nodes[0].leaf: is missing, but its type is NOT NULL
      6a00                       | .byName[0].value: is missing, but its type is NOT NULL
      a20100                     | .bag[0].value: a multiset's count must be at least 1, but is 0
      1a07 5205 0a0101 1803      | .scalars.price: 0.001 does not fit DECIMAL(12, 2) without rounding
      1a0b 5209 0a0101 1880a8d6b907 | .scalars.price: 1E-2000000000 does not fit DECIMAL(12, 2) without rounding
      1a10 520e 0a0101 1880d8a9c6f8ffffffff01 | .scalars.price: 1E+2000000000 does not fit DECIMAL(12, 2)
      1a02 6200                  | .scalars.day: year 0, month 0, day 0 is not a date
      1a08 6206 0801 1002 181e   | .scalars.day: year 1, month 2, day 30 is not a date
      1a09 6207 08904e 1001 1801 | .scalars.day: +10000-01-01 is outside the years 1 to 9999
      1a04 6a02 0818             | .scalars.time: is not a time of day: Invalid value for HourOfDay (valid values 0 - 23): 24
      4a06 108094ebdc03          | .moments[0]: 1000000000 nanoseconds is not a fraction of a second
      4a07 088083d1ffaf07        | .moments[0]: second 253402300800 since 1970 is outside the years 1 to 9999
      """)
  void refuses(String wire, String message) {
    for (byte[] bytes : List.of(hex(wire), hex(UNKNOWN + wire))) {
      assertThat(refusal(() -> PROTOBUF.deserialize(bytes))).isEqualTo("Everything" + message);
    }
  }
}
