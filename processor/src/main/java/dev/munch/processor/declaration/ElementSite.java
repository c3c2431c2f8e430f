package dev.munch.processor.declaration;

import dev.munch.processor.rules.Site;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * An element, and perhaps one of its annotations and a value in that.
 *
 * @param element the annotated element
 * @param annotation the annotation, if the site is narrower than the element
 * @param value the value, if the site is narrower than the annotation
 * @param includer the place in the lexer that includes the element, if another type declares it
 */
public record ElementSite(
    Element element,
    @Nullable Annotation annotation,
    @Nullable AnnotationValue value,
    @Nullable ElementSite includer)
    implements Site {

  static ElementSite of(Element element) {
    return new ElementSite(element, null, null, null);
  }

  ElementSite at(AnnotationValue narrower) {
    return new ElementSite(element, annotation, narrower, includer);
  }

  ElementSite includedBy(@Nullable ElementSite lexer) {
    return new ElementSite(element, annotation, value, lexer);
  }

  @Override
  public ElementSite attribute(String name) {
    AnnotationValue given = annotation == null ? null : annotation.valueOf(name);
    return given == null || value != null ? this : at(given);
  }

  @Override
  public boolean isInOtherLexer() {
    Element owner = element.getEnclosingElement();
    return includer != null && owner != null && Placement.isLexer(owner);
  }

  @Override
  public boolean suppresses(String name) {
    for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
      for (Annotation suppression :
          Annotation.named(Annotation.on(scope), SuppressWarnings.class.getName())) {
        if (suppression.strings("value").contains(name)) {
          return true;
        }
      }
    }
    return includer != null && includer.suppresses(name);
  }

  /** Returns the top-level type that holds the element. */
  public Element topLevelType() {
    return Placement.nesting(element).get(0);
  }
}
