package dev.munch.processor;

import dev.munch.processor.declaration.ElementSite;
import dev.munch.processor.rules.Finding;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.tools.Diagnostic;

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
        site.borrower() == null || sources.contains(site.topLevelType().toString())
            ? site
            : site.borrower();
    Finding.Warning warning = finding.warning();
    if (warning == null) {
      print(Diagnostic.Kind.ERROR, finding.message(), shown);
    } else if (!site.suppresses(warning.suppressionName())) {
      String hint =
          "\nIf it is meant, add @SuppressWarnings(\"" + warning.suppressionName() + "\").";
      print(Diagnostic.Kind.WARNING, finding.message() + hint, shown);
    }
  }

  private void print(Diagnostic.Kind kind, String message, ElementSite site) {
    Messager messager = environment.getMessager();
    String compiler = environment.getClass().getName();
    if (compiler.startsWith("org.eclipse.")
        && Set.of(ElementKind.ENUM_CONSTANT, ElementKind.RECORD)
            .contains(site.element().getKind())) {
      // Eclipse's compiler gives no place at all for these. The message names the element.
      messager.printMessage(kind, message, site.element().getEnclosingElement());
      return;
    }
    AnnotationMirror annotation = site.annotation() == null ? null : site.annotation().mirror();
    if (annotation == null || site.element().getAnnotationMirrors().contains(annotation)) {
      messager.printMessage(kind, message, site.element(), annotation, site.value());
      return;
    }
    // Other compilers, and Gradle's wrapper around javac, have no trees to offer.
    boolean isJavac = compiler.startsWith("com.sun.tools.javac.");
    if (!isJavac
        || !RepeatedAnnotations.print(environment, kind, message, site.element(), annotation)) {
      messager.printMessage(kind, message, site.element());
    }
  }
}
