package dev.munch.processor.declaration;

import dev.munch.processor.rules.Site;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** An element, and perhaps one of its annotations and a value in that. */
public record ElementSite(
    Element element, @Nullable Annotation annotation, @Nullable AnnotationValue value)
    implements Site {

  static ElementSite of(Element element) {
    return new ElementSite(element, null, null);
  }

  @Override
  public ElementSite attribute(String name) {
    AnnotationValue given = annotation == null ? null : annotation.valueOf(name);
    return given == null || value != null ? this : new ElementSite(element, annotation, given);
  }
}
