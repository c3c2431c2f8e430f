package dev.munch.antlr;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.QualifiedNameable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;

/** The work of {@code AccelerateProcessor} over the rounds of one compilation. */
final class Accelerator {
  static final String ANNOTATION = "dev.munch.Accelerate";

  private final ProcessingEnvironment environment;
  private final Elements elements;

  /**
   * The annotated elements whose lexers another processor may yet generate. Each is looked up
   * again, since an element does not outlive its round.
   */
  private final List<Supplier<Element>> waiting = new ArrayList<>();

  Accelerator(ProcessingEnvironment environment) {
    this.environment = environment;
    this.elements = environment.getElementUtils();
  }

  void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    List<Element> sites = new ArrayList<>(waiting.stream().map(Supplier::get).toList());
    waiting.clear();
    annotations.forEach(annotation -> sites.addAll(round.getElementsAnnotatedWith(annotation)));
    for (Element site : sites) {
      for (AnnotationMirror annotation : site.getAnnotationMirrors()) {
        if (annotation.getAnnotationType().toString().equals(ANNOTATION)) {
          annotation.getElementValues().values().forEach(v -> process(site, annotation, v));
        }
      }
    }
  }

  private void process(Element site, AnnotationMirror annotation, AnnotationValue value) {
    try {
      if (value.getValue() instanceof TypeMirror type && LexerClass.isResolved(type)) {
        generate(LexerClass.read(type, site, environment), site);
      } else if (site instanceof QualifiedNameable named) {
        // If the class never appears, the compiler says so itself.
        String name = named.getQualifiedName().toString();
        waiting.add(
            site instanceof TypeElement
                ? () -> elements.getTypeElement(name)
                : () -> elements.getPackageElement(name));
      }
    } catch (Refusal refusal) {
      environment
          .getMessager()
          .printMessage(Diagnostic.Kind.ERROR, refusal.getMessage(), site, annotation, value);
    }
  }

  private void generate(LexerClass lexer, Element site) throws Refusal {
    String packageName = elements.getPackageOf(site).getQualifiedName().toString();
    try {
      SubclassWriter.file(lexer, tables(lexer), packageName, site).writeTo(environment.getFiler());
    } catch (IOException e) {
      throw new Refusal(
          """
          Cannot write %s: %s.
          Accelerate a lexer once in a package, and give no other class that name."""
              .formatted(lexer.subclassName(), e.getMessage()));
    }
  }

  private Tables tables(LexerClass lexer) throws Refusal {
    String version = antlrVersion();
    if (version.matches("4\\.[0-6](\\..*)?")) {
      throw new Refusal("@Accelerate needs ANTLR 4.7 or later, and this is " + version + ".");
    }
    try {
      return SubsetConstruction.run(lexer.serializedAtn());
    } catch (LinkageError | UnsupportedOperationException e) {
      // A jar is absent, or ANTLR's deserializer refuses the format of another version.
      throw new Refusal(
          """
          Cannot read %s with the jars on the annotation processor path.
          Put org.antlr:antlr4-runtime:%s there, beside munch-antlr and munch-processor, \
          and generate the lexer with that version."""
              .formatted(lexer.type().getSimpleName(), version));
    }
  }

  /** Returns the version of the ANTLR runtime that the lexer is compiled against. */
  private String antlrVersion() {
    TypeElement metaData = elements.getTypeElement("org.antlr.v4.runtime.RuntimeMetaData");
    return metaData == null ? "4.0" : String.valueOf(LexerClass.constant(metaData, "VERSION"));
  }
}
