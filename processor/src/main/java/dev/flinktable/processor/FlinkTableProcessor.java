package dev.flinktable.processor;

import com.google.auto.service.AutoService;
import dev.flinktable.annotations.FlinkTable;
import dev.flinktable.runtime.internal.Generated;
import dev.flinktable.runtime.internal.KeyOf;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Generates the schemas, serializers and definition of each {@link FlinkTable} record. */
@AutoService(Processor.class)
public final class FlinkTableProcessor extends AbstractProcessor {
  private @Nullable Build build;

  /** Creates the processor, as the compiler does. */
  public FlinkTableProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    // All of ours, so that javac's lint finds none that no processor claims.
    return Set.of("dev.flinktable.annotations.*", Generated.class.getName(), KeyOf.class.getName());
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Options.ALL;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Left unclaimed, ours would fail -Xlint:all -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (build == null) {
      build = new Build(processingEnv);
    }
    build.run(annotations, round);
    return true;
  }
}
