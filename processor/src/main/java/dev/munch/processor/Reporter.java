package dev.munch.processor;

import dev.munch.processor.declaration.Annotation;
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

/** Hands findings to the compiler, each attached to the annotation or element at fault. */
final class Reporter {
  private final ProcessingEnvironment environment;

  Reporter(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  void report(List<Finding> findings) {
    for (Finding finding : findings) {
      report(finding);
    }
  }

  void report(Finding finding) {
    ElementSite site = (ElementSite) finding.site();
    Finding.Warning warning = finding.warning();
    if (warning == null) {
      print(Diagnostic.Kind.ERROR, finding.message(), site);
    } else if (!isSuppressed(warning.suppressionName(), site.element())) {
      String hint =
          "\nIf it is meant, add @SuppressWarnings(\"" + warning.suppressionName() + "\").";
      print(Diagnostic.Kind.WARNING, finding.message() + hint, site);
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

  private static boolean isSuppressed(String name, Element element) {
    for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
      for (Annotation suppression :
          Annotation.named(Annotation.on(scope), SuppressWarnings.class.getName())) {
        if (suppression.strings("value").contains(name)) {
          return true;
        }
      }
    }
    return false;
  }
}
