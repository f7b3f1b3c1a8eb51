package dev.flinktable.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.flinktable.testkit.Compiled;
import dev.flinktable.testkit.Javac;
import dev.flinktable.testkit.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;

/** A table waits for types that another processor generates. */
class RoundsTest {
  /** Generates one source in each round. */
  private static final class Generator extends AbstractProcessor {
    private final Iterator<Source> sources;

    Generator(Source... sources) {
      this.sources = List.of(sources).iterator();
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (sources.hasNext()) {
        Source source = sources.next();
        try (Writer out =
            processingEnv
                .getFiler()
                .createSourceFile(source.path().replace(".java", "").replace('/', '.'))
                .openWriter()) {
          out.write(source.text());
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @Test
  void waitsForComponentsConvertersAndConstants() {
    Generator generator =
        new Generator(
            Source.of(
                "shop.Line",
                "@NullMarked record Line(@Nullable Price price, @Varchar(4) String sku) {}"),
            Source.of(
                "shop.Price",
                "record Price(@Decimal(precision = 5, scale = 1) BigDecimal amount) {}"),
            Source.of("shop.Sizes", "class Sizes { static final int NOTE = 7; }"),
            Source.of(
                "shop.Tag",
                "class Tag implements Converter<Locale, String> { public String toStored(Locale v) { return \"\"; } public Locale fromStored(String s) { return Locale.ROOT; } }"));
    Source order =
        Source.of(
            "shop.Order",
            """
            @NullMarked @FlinkTable record Order(
                @PrimaryKey @Column(name = "no") int id,
                List<@Nullable Line> lines,
                @Nullable Line first,
                @Varchar(Sizes.NOTE) String note,
                @Convert(Tag.class) Locale locale) {}
            """);

    Compiled compiled = new Javac().processor(generator).compile(order).requireClean();

    String line = "ROW<`price` ROW<`amount` DECIMAL(5, 1)>, `sku` VARCHAR(4) NOT NULL>";
    assertThat(compiled.table("shop.Order").rowType().sql())
        .isEqualTo(
            "ROW<`no` INT NOT NULL, `lines` ARRAY<"
                + line
                + "> NOT NULL, `first` "
                + line
                + ", `note` VARCHAR(7) NOT NULL, `locale` STRING NOT NULL> NOT NULL");
  }

  @Test
  void aTableMayUseAnothersGeneratedKey() {
    Compiled compiled =
        Javac.clean(
            Source.of("shop.Refund", "@NullMarked @FlinkTable record Refund(OrderKey order) {}"),
            Source.of(
                "shop.Order",
                "@NullMarked @FlinkTable record Order(@PrimaryKey @Varchar(8) String id, @PrimaryKey List<@Nullable @Decimal(precision = 3, scale = 1) BigDecimal> parts) {}"));

    assertThat(compiled.table("shop.Refund").rowType().sql())
        .isEqualTo("ROW<`order` " + compiled.table("shop.OrderKey").rowType().sql() + "> NOT NULL");
  }

  @Test
  void aWaitingTablesErrorsShowInTheSameRunAsTheOthers() {
    Compiled compiled =
        new Javac()
            .processor(new Generator(Source.of("shop.Line", "record Line(int id) {}")))
            .compile(
                Source.of("shop.Order", "@FlinkTable record Order(Line line,\nObject late) {}"),
                Source.of("shop.Refund", "@FlinkTable record Refund(Object early) {}"));

    assertThat(compiled.errors())
        .extracting(error -> error.file() + ":" + error.line())
        .containsExactlyInAnyOrder("Order.java:2", "Refund.java:1");
  }
}
