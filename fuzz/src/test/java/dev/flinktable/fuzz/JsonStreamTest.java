package dev.flinktable.fuzz;

import static dev.flinktable.fuzz.Examples.json;
import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.runtime.RowFormatException;
import dev.flinktable.runtime.TableSerializer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams of JSON rows: their layouts, where an error is said to lie, and what follows it. */
class JsonStreamTest {
  private static final TableSerializer<Scalars> JSON = ScalarsJsonSerializer.INSTANCE;

  @Test
  void writesOneRowToALine() throws IOException {
    assertThat(Streams.write(OrderJsonSerializer.INSTANCE, List.of(Examples.ORDER, Examples.ORDER)))
        .isEqualTo(json((Examples.ORDER_JSON + "\n").repeat(2)));
  }

  /** In the input, {@code /} is a line break and {@code <n>} the row whose count is n. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ~~                                    | ~~
      ~ // ~                                | ~~
      <1>/<2>                               | 1; 2
      //  <1>  ///\t<2>//                   | 1; 2
      <1>/\uFEFF<2>/                        | 1; 2
      {/  'count': 1,/  'x': [/    {}/  ]/}/<2> | 1; 2
      {'x':[/{},/{}],'count':/1}/<2>        | 1; 2
      {'text':'}🙂\\'{\\\\','count':1}/<2>  | 1; 2
      []                                    | ~~
      [<1>,<2>]                             | 1; 2
      /[/<1>/,/{/'count':2/}/]/             | 1; 2
      <1>//{'count':'x'}/<3>                | 1; (line 3); 3
      <1>/not JSON/[1]/<4>                  | 1; (line 2); (line 3); 4
      <1><2>/<3>,/<4>                       | (line 1); (line 2); 4
      {/'count':[]/}/<2>                    | (lines 1 to 3); 2
      {'text':'cut/<2>                      | (line 1); 2
      {'count':1/<2>                        | (line 1); 2
      {'count':1,/<2>/<3>                   | (line 1); 2; 3
      {'count'://<2>/{'count':'x'}          | (line 1); 2; (line 4)
      {'x':[/{'x':/{'x':[1,/<4>/<5>         | (line 1); (line 2); (line 3); 4; 5
      {/ 'text':'open,/ 'x':[/  {}/ ]/}/<2> | (lines 1 to 6); 2
      <1>/{'count':2                        | 1; (line 2)
      [<1>,/{'count':'x'},/<3>]             | 1; (row 2, line 2); 3
      [<1>,null,-1.5,'a,',[<0>],<6>]        | 1; (row 2, line 1); (row 3, line 1); (row 4, line 1); (row 5, line 1); 6
      [<1>/<2>]                             | 1; (row 1, line 2); lost
      [<1>,]                                | 1; (row 2, line 1); lost
      [<1>                                  | 1; (row 1, line 1); lost
      [<1>]/<2>                             | 1; (line 2); lost
      """)
  void readsAlikeInEveryEncodingWithEveryLineBreak(String notation, String expected) {
    for (String lineBreak : List.of("\n", "\r\n", "\r")) {
      String text =
          notation.replace("/", lineBreak).replaceAll("<(\\d)>", "{'count':$1}").replace('\'', '"');
      for (Charset charset :
          List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16BE, StandardCharsets.UTF_16LE)) {
        for (String mark : List.of("", "\uFEFF")) {
          byte[] bytes = (mark + text).getBytes(charset);
          assertThat(IntStream.of(1, 3, 1000).mapToObj(step -> summary(new Trickle(bytes, step))))
              .as("%s in %s", text, charset)
              .containsOnly(expected);
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      {'count':1.5} | Scalars.count: "1.5" is not a whole number (line 1)
      [{} {}]       | Scalars: expected a comma or ']' after this row, but found '{' (row 1, line 1)
      [{},          | Scalars: the array of rows is cut off (row 1, line 1)
      [] x          | Scalars: there is content after the array of rows (line 1)
      [7]           | Scalars: expected an object, but found `7` (row 1, line 1)
      """)
  void saysWhatIsWrong(String text, String message) {
    assertThat(failures(json(text))).containsExactly(message);
  }

  @Test
  void aRowInAnotherEncodingThanItsStreamIsRefused() {
    assertThat(summary(new ByteArrayInputStream(json("{'count':1}\n{\0}\0\n{'count':3}"))))
        .isEqualTo("1; (line 2); 3");
  }

  @Test
  void invalidUtf16SpoilsOnlyItsRow() {
    String text = "{\"text\":\"?\"}\n{\"count\":2}\n";
    byte[] bytes = text.getBytes(StandardCharsets.UTF_16BE);
    bytes[2 * text.indexOf('?')] = (byte) 0xD8;

    assertThat(summary(new Trickle(bytes, 1))).isEqualTo("(line 1); 2");
    assertThat(failures(bytes)).containsExactly("Scalars.text: is not valid UTF-16 (line 1)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void rowsOfAnySizeCrossTheBuffersEdges(Charset charset) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<Scalars> rows =
        Stream.generate(() -> "🙂é\"".repeat(random.nextInt(1 << random.nextInt(17))))
            .limit(120)
            .map(text -> Rows.with(Scalars.class, "text", text))
            .toList();
    byte[] bytes = new String(Streams.write(JSON, rows), StandardCharsets.UTF_8).getBytes(charset);

    assertThat(Streams.read(JSON, new ByteArrayInputStream(bytes))).isEqualTo(rows);
    assertThat(Streams.read(JSON, new Trickle(bytes, 4099))).isEqualTo(rows);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void aRowIsReturnedWithoutWaitingForTheNext(Charset charset) throws IOException {
    InputStream in = Streams.failingAfter("{\"count\":1}\n".getBytes(charset));

    assertThat(JSON.newReader(in).read().count()).isEqualTo(1);
  }

  private static String summary(InputStream in) {
    return Streams.read(JSON, in).stream()
        .map(
            found ->
                found instanceof RowFormatException e
                    ? e.problem().substring(e.problem().lastIndexOf('('))
                    : found instanceof Scalars row ? String.valueOf(row.count()) : "lost")
        .collect(Collectors.joining("; "));
  }

  private static Stream<String> failures(byte[] bytes) {
    return Streams.read(JSON, new ByteArrayInputStream(bytes)).stream()
        .filter(RowFormatException.class::isInstance)
        .map(failure -> ((RowFormatException) failure).getMessage());
  }
}
