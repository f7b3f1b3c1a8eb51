package dev.flinktable.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.flinktable.testkit.Source;
import javax.tools.JavaFileObject;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mistake in a component gives one error, on its line. */
class ComponentDiagnosticsTest {
  private static final String ORDER =
      """
      @FlinkTable record Order(
          @Watermark Instant first, int fooBar, Map<String, String> myMap,
          %s,
          int last) {
        private record Secret(int id) {}
        record Box<T>(T item) {}
        @Varchar(4) enum Sized { A }
        enum Twice { @Fallback A, @Fallback B }
        enum Alike { A, @Symbol(name = "A") B }
        abstract static class Base<S> implements Converter<Locale, S> {
          public S toStored(Locale value) { return null; }
          public Locale fromStored(S stored) { return null; }
        }
        class Inner extends Base<String> {}

        static class Picky extends Base<String> { Picky(int x) {} }
        static class Shy extends Base<String> { private Shy() {} }
        static class ToOptional extends Base<Optional<String>> {}
        static class ToDecimal extends Base<BigDecimal> {}
        static class Loop extends Base<@Convert(Loop.class) Locale> {}
      }
      """;

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "component-diagnostics.txt", delimiter = '|', quoteCharacter = '~')
  void refuses(String component, String tag, String message) {
    JavaFileObject order =
        JavaFileObjects.forSourceString(
            "shop.Order", Source.of("shop.Order", ORDER.replace("%s", component)).text());

    Compilation compilation = javac().withProcessors(new FlinkTableProcessor()).compile(order);

    assertThat(compilation)
        .hadErrorContaining("[flinktable:" + tag + "] " + message)
        .inFile(order)
        .onLine(3);
    // javac adds its own for a type that it cannot find.
    assertThat(compilation).hadErrorCount(tag.equals("unresolved-type") ? 2 : 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          @Watermark long x | [flinktable:watermark-type] `x` is BIGINT, and a watermark needs a timestamp
          @Watermark @Precision(6) Instant x | [flinktable:watermark-type] `x` is TIMESTAMP_LTZ(6), and a watermark needs
          @Watermark(delay = "5s") Instant x | [flinktable:watermark-delay] `x` has the delay "5s", which is not an ISO-8601
          @Watermark(delay = "-PT1S") Instant x | [flinktable:watermark-delay] `x` has the delay "-PT1S"
          @Watermark(delay = "PT0.0001S") Instant x | [flinktable:watermark-delay] `x` has the delay "PT0.0001S"
          """)
  void refusesAWatermark(String component, String message) {
    String declaration =
        "@FlinkTable(formats = Format.PROTOBUF) record Order(\n" + component + ") {}";
    JavaFileObject order =
        JavaFileObjects.forSourceString("shop.Order", Source.of("shop.Order", declaration).text());

    assertThat(javac().withProcessors(new FlinkTableProcessor()).compile(order))
        .hadErrorContaining(message)
        .inFile(order)
        .onLine(2);
  }
}
