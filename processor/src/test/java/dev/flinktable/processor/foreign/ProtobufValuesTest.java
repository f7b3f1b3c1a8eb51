package dev.flinktable.processor.foreign;

import static dev.flinktable.processor.foreign.ProtoPairs.ENUMS;
import static dev.flinktable.processor.foreign.ProtoPairs.INTEGERS;
import static dev.flinktable.processor.foreign.ProtoPairs.LEGACY;
import static dev.flinktable.processor.foreign.ProtoPairs.MAPS;
import static dev.flinktable.processor.foreign.ProtoPairs.ONEOFS;
import static dev.flinktable.processor.foreign.ProtoPairs.PAYMENT;
import static dev.flinktable.processor.foreign.ProtoPairs.WRAPPERS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.flinktable.runtime.RowFormatException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

/** What single foreign messages mean, and what is refused. */
class ProtobufValuesTest {
  private static void refuses(ThrowingCallable action, String message) {
    assertThatThrownBy(action)
        .isInstanceOf(RowFormatException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void integersKeepTheirValues() {
    assertThat(
            INTEGERS.read(
                "a: -1 b: -2 c: -3 d: -4 e: 4294967295 f: 9223372036854775807 g: 4294967295 h: 8 i: 0 j: [4000000000] k: [-5]"))
        .isEqualTo(
            "{a=-1, b=-2, c=-3, d=-4, e=4294967295, f=9223372036854775807, g=4294967295, h=8, i=0, j=[4000000000], k=[-5]}");
  }

  @Test
  void unsignedIntegersAreNeverNegative() {
    refuses(
        () -> INTEGERS.read("f: 9223372036854775808"),
        "Integers.f: 9223372036854775808 does not fit BIGINT");
    refuses(
        () -> INTEGERS.read("h: 18446744073709551615"),
        "Integers.h: 18446744073709551615 does not fit");
    refuses(
        () -> WRAPPERS.read("d { value: 18446744073709551615 }"),
        "Wrappers.d: 18446744073709551615 does not fit");
    refuses(
        () -> INTEGERS.write(0, 0, 0L, 0L, 0L, -1L, 0L, 0L, null, List.of(), new long[0]),
        "Integers.f: -1 does not fit");
    refuses(
        () -> INTEGERS.write(0, 0, 0L, 0L, 0L, 0L, 0L, 0L, null, List.of(1L << 32), new long[0]),
        "Integers.j[0]: 4294967296 does not fit");
  }

  @Test
  void anEmptyWrapperIsZeroAndAnAbsentOneIsNull() {
    assertThat(WRAPPERS.read("a {} c { value: 4294967295 } g {} j {} j { value: 'x' }"))
        .isEqualTo(
            "{a=0, b=null, c=4294967295, d=null, e=null, f=null, g=0.0, h=null, i=null, j=[, x], k=[]}");
  }

  @Test
  void repeatedWrappersHoldNoNull() {
    refuses(
        () ->
            WRAPPERS.write(
                null,
                null,
                null,
                null,
                null,
                null,
                Optional.empty(),
                null,
                null,
                Arrays.asList("a", null),
                List.of()),
        "Wrappers.j[1]: is null, and a repeated field of wrappers cannot hold a null");
  }

  @Test
  void enumsGoByNumber() {
    assertThat(ENUMS.read("")).isEqualTo("{a=NEW, b=null, c=[], low=OTHER}");
    assertThat(ENUMS.read("a: LOST b: NEW c: [HELD, PAID] low: low"))
        .isEqualTo("{a=LOST, b=NEW, c=[HELD, PAID], low=LOW}");
  }

  @Test
  void anUnknownNumberNeedsAFallback() {
    assertThat(ENUMS.read("low: 9")).endsWith("low=OTHER}");
    refuses(
        () -> ENUMS.read("c: [PAID, 2]"),
        "Enums.c[1]: 2 is not a number of State, which has no @Fallback");
  }

  @Test
  void theLastMemberOnTheWireWins() {
    assertThat(PAYMENT.read("card { digits: '1' }", "iban: ''"))
        .endsWith("method={card=null, iban=}}");
    assertThat(PAYMENT.read("card { digits: '1' }", "iban: 'x'", "card { expiry: 2 }"))
        .endsWith("method={card={digits=, expiry=2}, iban=null}}");
    assertThat(PAYMENT.read("iban: 'x'", "card { digits: '1' }", "card { expiry: 2 }"))
        .endsWith("method={card={digits=1, expiry=2}, iban=null}}");
    assertThat(ONEOFS.read("count: 1 id: 2", "note: 'n' side: SELL"))
        .contains("left={flag=null, count=null, inner=null, side=SELL}");
  }

  @Test
  void onlyTheMemberThatWinsMustBeReadable() {
    assertThat(ONEOFS.read("side: 9", "flag: false"))
        .contains("left={flag=false, count=null, inner=null, side=null}");
    refuses(
        () -> ONEOFS.read("flag: false", "side: 9"), "Oneofs.left.side: 9 is not a number of Side");
  }

  @Test
  void unknownFieldsBetweenMembersAreSkipped() {
    assertThat(ONEOFS.readHex("0801 2805 5001 a00101")).contains("left={flag=true, count=null");
  }

  @Test
  void aUnionIsWrittenWithExactlyOneMember() {
    Object none = ONEOFS.compiled.record("shop.Oneofs$Left", null, null, null, null);
    Object two = ONEOFS.compiled.record("shop.Oneofs$Left", true, 1, null, null);
    String problem = "Oneofs.left: is a union, which needs exactly one member set, but has ";
    refuses(() -> ONEOFS.write(0, "", List.of(), none, Optional.empty()), problem + 0);
    refuses(() -> ONEOFS.write(0, "", List.of(), two, Optional.empty()), problem + 2);
  }

  @Test
  void anEntryWithoutKeyOrValueHasTheirDefaults() {
    assertThat(MAPS.readHex("0a00 1200 1a00 2200 2a00"))
        .isEqualTo(
            "{fees=[[, 0]], byId=[[0, {count=0, value=[]}]], sizes=[[false, S]], seen=[[0, 1970-01-01T00:00:00Z]], notes=[[, ]]}");
    assertThat(LEGACY.readHex("0800 1001 1a020a00 4200")).contains("counts=[[, 0]]");
  }

  @Test
  void anEntrysValueMayComeBeforeItsKey() {
    assertThat(MAPS.readHex("1206 12020807 0803")).contains("byId=[[-2, {count=7, value=[]}]]");
  }

  @Test
  void aNativeMapHoldsNoNull() {
    refuses(
        () -> MAPS.write(Map.of(), Collections.singletonMap(1, null), Map.of(), Map.of(), Map.of()),
        "Maps.byId[0].value: is null, and Protobuf's map cannot hold a null");
  }

  @Test
  void aRequiredFieldMustBeThere() {
    refuses(() -> LEGACY.read("rank: FIRST part { name: '' }"), "Legacy.id: is missing");
    refuses(() -> LEGACY.read("id: 0 part { name: '' }"), "Legacy.rank: is missing");
    refuses(() -> LEGACY.read("id: 0 rank: FIRST part {}"), "Legacy.part.name: is missing");
  }

  @Test
  void eitherPackingReads() {
    assertThat(LEGACY.readHex("0800 1001 1a020a00 2a020102 3002 3001"))
        .contains("loose=[1, 2], tight=[SECOND, FIRST]");
  }
}
