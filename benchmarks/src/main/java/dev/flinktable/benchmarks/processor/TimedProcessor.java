package dev.flinktable.benchmarks.processor;

import java.time.Duration;
import java.util.Set;
import java.util.function.Supplier;
import javax.annotation.processing.Completion;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Adds up the time that the compiler spends inside another processor. */
final class TimedProcessor implements Processor {
  private final Processor processor;
  private long nanos;

  /** Loading the processor counts too. */
  TimedProcessor(Supplier<Processor> loader) {
    long start = System.nanoTime();
    this.processor = loader.get();
    this.nanos = System.nanoTime() - start;
  }

  Duration spent() {
    return Duration.ofNanos(nanos);
  }

  @Override
  public void init(ProcessingEnvironment environment) {
    long start = System.nanoTime();
    processor.init(environment);
    nanos += System.nanoTime() - start;
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // It claims what the other one does.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    long start = System.nanoTime();
    boolean claimed = processor.process(annotations, round);
    nanos += System.nanoTime() - start;
    return claimed;
  }

  @Override
  public Set<String> getSupportedOptions() {
    return processor.getSupportedOptions();
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return processor.getSupportedAnnotationTypes();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return processor.getSupportedSourceVersion();
  }

  @Override
  public Iterable<? extends Completion> getCompletions(
      Element element, AnnotationMirror annotation, ExecutableElement member, String userText) {
    return processor.getCompletions(element, annotation, member, userText);
  }
}
