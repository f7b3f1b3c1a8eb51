package dev.flinktable.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import dev.flinktable.testkit.Source;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;

/** The processor behind a wrapper that watches its files, as Gradle's incremental compiler does. */
class WrappedEnvironmentTest {
  private static final JavaFileObject ORDER =
      JavaFileObjects.forSourceString(
          "shop.Order",
          Source.of(
                  "shop.Order",
                  "\n@FlinkTable record Order(@PrimaryKey int id, Line line) { record Line(int n) {} }")
              .text());

  private static Compilation compile(Consumer<List<Element>> onCreate) {
    Processor processor = new FlinkTableProcessor();
    Processor wrapped =
        proxy(
            Processor.class,
            (self, method, arguments) ->
                method.getName().equals("init")
                    ? method.invoke(
                        processor, watching((ProcessingEnvironment) arguments[0], onCreate))
                    : method.invoke(processor, arguments));
    return javac().withProcessors(wrapped).compile(ORDER);
  }

  private static ProcessingEnvironment watching(
      ProcessingEnvironment real, Consumer<List<Element>> onCreate) {
    Filer filer =
        proxy(
            Filer.class,
            (self, method, arguments) -> {
              if (method.getName().startsWith("create")) {
                onCreate.accept(List.of((Element[]) arguments[arguments.length - 1]));
              }
              return method.invoke(real.getFiler(), arguments);
            });
    return proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) ->
            method.getName().equals("getFiler") ? filer : method.invoke(real, arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            WrappedEnvironmentTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }

  @Test
  void eachOutputHasTheRecordAsItsOneOrigin() {
    List<String> origins = new ArrayList<>();

    assertThat(compile(elements -> origins.add(elements.toString()))).succeededWithoutWarnings();

    assertThat(origins).hasSizeGreaterThan(10).containsOnly("[shop.Order]");
    assertThat(getClass().getResourceAsStream("/META-INF/gradle/incremental.annotation.processors"))
        .hasContent(FlinkTableProcessor.class.getName() + ",isolating");
  }

  @Test
  void aFaultBecomesADiagnostic() {
    Compilation compilation =
        compile(
            elements -> {
              throw new IllegalStateException("out of order");
            });

    assertThat(compilation)
        .hadErrorContaining(
            "[flinktable:internal] `Order` met a fault in flinktable itself: java.lang.IllegalStateException: out of order")
        .inFile(ORDER)
        .onLine(2);
  }
}
