package dev.munch.processor;

import com.sun.source.util.Trees;
import dev.munch.processor.declaration.Compilers;
import dev.munch.processor.declaration.ElementSite;
import dev.munch.processor.rules.Finding;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Hands findings to the compiler, each attached to the annotation or element at fault. */
final class Reporter {
  private final ProcessingEnvironment environment;

  /** The names of the top-level types that are being compiled from source. */
  private final Set<String> sources;

  Reporter(ProcessingEnvironment environment, Set<String> sources) {
    this.sources = sources;
    this.environment = environment;
  }

  void report(List<Finding> findings) {
    for (Finding finding : findings) {
      report(finding);
    }
  }

  void report(Finding finding) {
    ElementSite site = (ElementSite) finding.site();
    // The compiler cannot point into a class file.
    ElementSite shown =
        site.includer() == null || hasSource(site.topLevelType()) ? site : site.includer();
    String message = messageOf(finding);
    if (message != null) {
      print(finding.isError() ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING, message, shown);
    }
  }

  /** A source that javac has found by itself, on a path, is in no round. */
  private boolean hasSource(Element type) {
    ProcessingEnvironment javac = Compilers.javac(environment);
    return sources.contains(type.toString())
        || (javac != null && Trees.instance(javac).getPath(type) != null);
  }

  /** Returns the whole text of a finding, or null if it is suppressed. */
  static @Nullable String messageOf(Finding finding) {
    Finding.Warning warning = finding.warning();
    if (warning == null) {
      return finding.message();
    }
    String name = warning.suppressionName();
    return finding.site().suppresses(name) ? null : finding.message() + Finding.howToSuppress(name);
  }

  private void print(Diagnostic.Kind kind, String message, ElementSite site) {
    Messager messager = environment.getMessager();
    if (Compilers.isEclipse(environment)
        && Set.of(ElementKind.ENUM_CONSTANT, ElementKind.RECORD)
            .contains(site.element().getKind())) {
      // Eclipse's compiler gives no position at all for these. The message names the element.
      messager.printMessage(kind, message, site.element().getEnclosingElement());
      return;
    }
    AnnotationMirror annotation = site.annotation() == null ? null : site.annotation().mirror();
    if (annotation == null || site.element().getAnnotationMirrors().contains(annotation)) {
      messager.printMessage(kind, message, site.element(), annotation, site.value());
      return;
    }
    ProcessingEnvironment javac = Compilers.javac(environment);
    if (javac == null
        || !RepeatedAnnotations.print(javac, kind, message, site.element(), annotation)) {
      messager.printMessage(kind, message, site.element());
    }
  }
}
