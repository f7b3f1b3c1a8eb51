package dev.flinktable.processor.foreign;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.DescriptorProtos.DescriptorProto;
import dev.flinktable.runtime.internal.text.TableParser;
import dev.flinktable.schema.protobuf.ProtoSchemaWriter;
import dev.flinktable.testkit.Protoc;
import dev.flinktable.testkit.Scratch;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the schema keeps of unions, enums and maps that earlier versions had. */
class DroppedColumnsTest {
  private static final String MODEL =
      """
      table orders package=shop record=Order formats=PROTOBUF
        state STRING NOT NULL number=1 stem=state2 encoded=ENUM holds=ENUM symbols=NEW numbers=0 dropped=OLD dropped-numbers=-2
        pay ROW encoded=UNION
          iban STRING number=2 formerly=account
          card ROW DROPPED number=3
            digits STRING number=1
        state STRING NOT NULL DROPPED number=4 encoded=ENUM holds=ENUM symbols=NEW numbers=0
        ship ROW DROPPED encoded=UNION
          iban STRING number=5
          box ROW number=6
            size INT number=1
          lane STRING DROPPED number=7 encoded=ENUM holds=ENUM symbols=NEW numbers=0
        items MAP NOT NULL DROPPED number=8 encoded=NATIVE_MAP
          key STRING NOT NULL
          value ROW
            day DATE number=1
      """;

  @Test
  void numbersNamesAndHelperTypesStayTaken(@TempDir Path root) {
    Scratch.write(root.resolve("order.proto"), ProtoSchemaWriter.write(TableParser.parse(MODEL)));
    DescriptorProto order = Protoc.compile(root, "order.proto").message("order.proto").toProto();

    assertThat(order.getReservedRangeList())
        .extracting(DescriptorProto.ReservedRange::getStart)
        .containsExactly(3, 4, 5, 6, 7, 8);
    assertThat(order.getReservedNameList())
        .containsExactlyInAnyOrder("account", "card", "ship", "box", "lane", "items");
    assertThat(order.getNestedTypeList())
        .extracting(DescriptorProto::getName)
        .containsExactlyInAnyOrder(
            "state2_Enum", "state_Enum", "card_Row", "box_Row", "lane_Enum", "items_Row");
    assertThat(order.getNestedTypeList())
        .flatExtracting(DescriptorProto::getEnumTypeList)
        .flatExtracting(type -> type.getReservedRangeList())
        .extracting(range -> range.getStart())
        .containsExactly(-2);
  }
}
