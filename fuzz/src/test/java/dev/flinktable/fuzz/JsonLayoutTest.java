package dev.flinktable.fuzz;

import static dev.flinktable.fuzz.Examples.ORDER;
import static dev.flinktable.fuzz.Examples.ORDER_JSON;
import static dev.flinktable.fuzz.Examples.json;
import static dev.flinktable.fuzz.Refusals.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import dev.flinktable.runtime.TableSerializer;
import dev.flinktable.testkit.Plain;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON's encodings, white space and keys, as people and other tools write them. */
class JsonLayoutTest {
  private static final TableSerializer<Order> JSON = OrderJsonSerializer.INSTANCE;
  private static final TableSerializer<Keys> KEYS = KeysJsonSerializer.INSTANCE;

  @Test
  void writesCompactlyAndInOrder() {
    assertThat(JSON.serialize(ORDER)).isEqualTo(json(ORDER_JSON));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16BE", "UTF-16LE"})
  void readsEachEncodingWithAndWithoutItsMark(Charset charset) {
    for (String start : List.of("", "\uFEFF", "\r\n", "\uFEFF ")) {
      byte[] bytes = (start + ORDER_JSON.replace('\'', '"') + "\r\n").getBytes(charset);
      assertThat(Outcome.of(JSON, bytes, (byte) 0).row()).isEqualTo(Plain.of(ORDER));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-32BE", "UTF-32LE", "X-UTF-32BE-BOM", "X-UTF-32LE-BOM"})
  void namesUtf32(Charset charset) {
    byte[] bytes = "{}".getBytes(charset);
    assertThat(refusal(() -> JSON.deserialize(bytes)))
        .isEqualTo("Order: is UTF-32; save it as UTF-8 or UTF-16");
    assertThat(refusal(() -> JSON.newReader(new Trickle(bytes, 1)).read()))
        .isEqualTo("Order: is UTF-32; save it as UTF-8 or UTF-16 (line 1)");
  }

  @ParameterizedTest
  @ValueSource(strings = {" ", "\t", "\n", "\r\n", "\r", "\n\n    "})
  void readsWhiteSpaceAroundEveryToken(String space) {
    String spaced = ORDER_JSON.replaceAll("[{}\\[\\]:,]", space + "$0" + space);
    assertThat(JSON.deserialize(json(spaced))).isEqualTo(ORDER);
  }

  @Test
  void readsKeysInEveryOrderAmongUnknownOnes() {
    List<String> members =
        new ArrayList<>(
            List.of(
                "'id':7",
                "'customer':'Zoë 🙂'",
                "'note':null",
                "'tags':{'k':3}",
                "'items':[{'quantity':1,'sku':'a'},{'sku':'b','id':[],'quantity':2}]",
                "'other':{'id':8,'a':[1.5e3,true,false,null,'}\\'']}",
                "'':0"));
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      Collections.shuffle(members, random);
      assertThat(JSON.deserialize(json("{" + String.join(",", members) + "}"))).isEqualTo(ORDER);
    }
  }

  @Test
  void readsEveryLayoutAsJacksonIndentsAndSortsIt() throws IOException {
    TableSerializer<Everything> serializer = EverythingJsonSerializer.INSTANCE;
    ObjectMapper jackson =
        new ObjectMapper()
            .enable(
                SerializationFeature.INDENT_OUTPUT, SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS);
    Object tree = jackson.readValue(serializer.serialize(Examples.EVERYTHING), Object.class);
    // Jackson's tree holds doubles, and this one decimal has more digits than they do.
    String text =
        jackson
            .writeValueAsString(tree)
            .replace("1.2345678901234567E8", Examples.SCALARS.exact().toString());

    assertThat(Plain.of(serializer.deserialize(text.getBytes(StandardCharsets.UTF_8))))
        .isEqualTo(Plain.of(Examples.EVERYTHING));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      'id':7,       | '\\u0069\\u0064':7,
      'id':7,       | 'ID':7,
      'id':7,       | 'ID':8,'id':7,
      'id':7,       | 'id':7,'Id':8,'ID':9,
      'id':7,       | 'id':7,'x':1,'x':2,
      'id':7,       | 'i':1,'idx':2,'id':7,
      'note':null,  | ~~
      'sku':'b'     | 'SKU':'\\u0062'
      ë 🙂          | \\u00EB\\u0020\\ud83d\\uDE42
      {'k':3}       | [{'key':'k','value':3}]
      {'k':3}       | [ { 'Value':3, 'x':0, 'key':'k' } ]
      {'k':3}       | [['k',3]]
      {'k':3}       | {'\\u006b':'3'}
      """)
  void readsAsTheCleanForm(String clean, String written) {
    assertThat(JSON.deserialize(edited(clean, written))).isEqualTo(ORDER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      'id':7,      | ~~                   | Order.id: is missing, but its type is NOT NULL
      'id':7       | 'id':null            | Order.id: is null, but its type is NOT NULL
      'sku':'b',   | ~~                   | Order.items[1].sku: is missing, but its type is NOT NULL
      {'sku':'a'   | null,{'sku':'a'      | Order.items[0]: is null, but its type is NOT NULL
      {'k':3}      | null                 | Order.tags: is null, but its type is NOT NULL
      {'k':3}      | {'k':null}           | Order.tags[0].value: is null, but its type is NOT NULL
      {'k':3}      | [{'value':3}]        | Order.tags[0].key: is missing, but its type is NOT NULL
      'id':7       | 'id':7,'id':7        | Order.id: is there twice
      'id':7       | 'note':'','id':7     | Order.note: is there twice
      {'k':3}      | {},'\\u0069d':7      | Order.id: is there twice
      'quantity':2 | 'quantity':2,'sku':1 | Order.items[1].sku: is there twice
      'id':7       | 'ID':7,'Id':7        | Order.id: is ambiguous: its exact key is absent
      {'k':3}      | {'k':3,'k':3}        | Order.tags[1]: repeats the key of an earlier entry
      {'k':3}      | [['k',3],['k',4]]    | Order.tags[1]: repeats the key of an earlier entry
      {'k':3}      | [['k',3,4]]          | Order.tags[0]: expected the end of the pair, but found `,4]]}`
      {'k':3}      | 3                    | Order.tags: expected an object or an array of entries, but found `3}`
      {'k':3}      | {k:3}                | Order.tags[0]: expected a key in double quotes, but found `k:3}}`
      {'k':3}      | {'k' 3}              | Order.tags[0].value: expected a colon, but found `3}}`
      {'k':3}      | {'k':3,}             | Order.tags[1]: expected a key in double quotes, but found `}}`
      3}}          | 3},}                 | Order: expected a key in double quotes, but found `}`
      3}}          | 3}}{}                | Order: expected no content after the document, but found `{}`
      3}}          | 3}} // a comment     | Order: expected no content after the document, but found `// a
      3}}          | 3}                   | Order: is cut off where a comma or '}' is expected
      3}}          | 3},'x':[1,]}         | Order."x": expected a value, but found `]}`
      3}}          | 3},'x':tru}          | Order."x": expected a value, but found `tru}`
      3}}          | 3},'x':[1}}          | Order."x": expected a comma or ']', but found `}}`
      3}}          | 3},'x':'\\x'}        | Order."x": has a backslash before 'x', which is no escape
      'id':7,      | 'id':7               | Order: expected a comma or '}', but found `"customer"
      :2}]         | :2},]                | Order.items[2]: expected an object, but found `],
      'items':[    | 'items':{'a':[       | Order.items: expected an array, but found `{"a"
      {'id'        | [{'id'               | Order: expected an object, but found `[{"id"
      """)
  void refuses(String clean, String written, String message) {
    assertThat(refusal(() -> JSON.deserialize(edited(clean, written)))).startsWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      {}                                 |   |   |   |
      {'old':1}                          | 1 |   |   |
      {'OLD':1}                          | 1 |   |   |
      {'old':2,'current':1}              | 1 |   |   |
      {'CURRENT':2,'old':1}              | 1 |   |   |
      {'url':1}                          |   | 1 |   |
      {'URL':1}                          |   |   | 1 |
      {'URL':2,'Url':3,'url':1}          |   | 1 | 2 |
      {'größe \\'x\\'':1}                |   |   |   | 1
      {'GR\\u00d6ßE \\u0022X\\'':1}      |   |   |   | 1
      """)
  void prefersTheExactKeyThenAFormerNameThenAnotherCase(
      String text, Integer current, Integer url, Integer upperUrl, Integer odd) {
    Keys expected = new Keys(current, url, upperUrl, odd);
    assertThat(KEYS.deserialize(json(text))).isEqualTo(expected);
    assertThat(KEYS.deserialize(KEYS.serialize(expected))).isEqualTo(expected);
  }

  @Test
  void refusesKeysThatSingleOutNoValue() {
    assertThat(refusal(() -> KEYS.deserialize(json("{'Url':1}"))))
        .startsWith("Keys.url: is ambiguous");
    assertThat(refusal(() -> KEYS.deserialize(json("{'old':1,'old':2}"))))
        .startsWith("Keys.current: is ambiguous");
  }

  @ParameterizedTest
  @ValueSource(strings = {"e9", "80", "c3", "c080", "e08080", "eda080", "f4908080", "f09f99", "ff"})
  void refusesInvalidUtf8WhereverItLies(String invalid) {
    String raw = new String(Examples.hex(invalid), StandardCharsets.ISO_8859_1);
    Map<String, String> paths =
        Map.of(
            "{'id':1,'customer':'%s'}", "Order.customer",
            "{'id':1,'customer':'a long text\\n%s and more'}", "Order.customer",
            "{'unknown':['%s']}", "Order.\"unknown\"",
            "{'%s':1}", "Order");
    paths.forEach(
        (text, path) -> {
          byte[] bytes =
              text.formatted(raw).replace('\'', '"').getBytes(StandardCharsets.ISO_8859_1);
          assertThat(refusal(() -> JSON.deserialize(bytes)))
              .isEqualTo(path + ": is not valid UTF-8");
        });
  }

  @Test
  void refusesInvalidUtf16() {
    byte[] whole = ORDER_JSON.replace('\'', '"').getBytes(StandardCharsets.UTF_16BE);
    byte[] halfAChar = Arrays.copyOf(whole, whole.length + 1);
    assertThat(refusal(() -> JSON.deserialize(halfAChar))).isEqualTo("Order: is not valid UTF-16");
    for (int half = 0; half < 2; half++) {
      byte[] lone = whole.clone();
      lone[2 * (ORDER_JSON.indexOf("🙂") + half)] = 0x30;
      assertThat(refusal(() -> JSON.deserialize(lone)))
          .isEqualTo("Order.customer: is not valid UTF-16");
    }
  }

  private static byte[] edited(String clean, String written) {
    assertThat(ORDER_JSON).containsOnlyOnce(clean);
    return json(ORDER_JSON.replace(clean, written));
  }
}
