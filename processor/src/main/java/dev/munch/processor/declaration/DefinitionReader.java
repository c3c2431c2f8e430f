package dev.munch.processor.declaration;

import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.LexerSpec.Definition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/**
 * Collects the definitions of a lexer: its own, those of the types it lists, and inherited ones.
 */
final class DefinitionReader {
  private final List<Finding> errors;
  private final Unresolved unresolved;
  private final Set<TypeElement> visited = new HashSet<>();
  private final List<Definition> definitions = new ArrayList<>();

  /** The names that a subtype has defined, which hide an ancestor's definitions. */
  private final Set<String> hidden = new HashSet<>();

  DefinitionReader(List<Finding> errors, Unresolved unresolved) {
    this.errors = errors;
    this.unresolved = unresolved;
  }

  List<Definition> read(Annotation lexer, List<TypeElement> ancestors) {
    add((TypeElement) lexer.element(), null);
    for (TypeElement ancestor : ancestors) {
      definitions.forEach(definition -> hidden.add(definition.name()));
      add(ancestor, lexer.site());
    }
    return List.copyOf(definitions);
  }

  private void add(TypeElement type, @Nullable ElementSite includer) {
    if (!visited.add(type)) {
      return;
    }
    List<Annotation> annotations = Annotation.on(type, includer);
    for (Annotation lexer : Annotation.named(annotations, Annotation.LEXER)) {
      if (!lexer.unresolvedAttributes().contains("definitions")) {
        for (AnnotationValue listed : lexer.values("definitions")) {
          addListed(listed, includer != null ? includer : lexer.site().at(listed));
        }
      }
    }
    for (Annotation define : Annotation.named(annotations, Annotation.DEFINE)) {
      if (define.isResolved(unresolved) && !hidden.contains(define.string("name"))) {
        definitions.add(
            new Definition(
                define.string("name"),
                define.string("regex"),
                define.string("except"),
                /* shared= */ includer != null,
                define.site()));
      }
    }
  }

  private void addListed(AnnotationValue listed, ElementSite site) {
    if (listed.getValue() instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement type
        && offersDefinitions(Annotation.on(type))) {
      add(type, site);
    } else {
      errors.add(
          Finding.error(
              site,
              listed.getValue() + " has no @Define.",
              "Put the definitions on that type itself, or remove it from the list."));
    }
  }

  private static boolean offersDefinitions(List<Annotation> annotations) {
    return !Annotation.named(annotations, Annotation.DEFINE).isEmpty()
        || Annotation.named(annotations, Annotation.LEXER).stream()
            .anyMatch(lexer -> lexer.has("definitions"));
  }
}
