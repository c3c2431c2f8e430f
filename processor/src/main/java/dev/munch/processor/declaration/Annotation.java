package dev.munch.processor.declaration;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * One annotation on an element. It is read by name, because the processor does not have the runtime
 * on its path. An attribute that is absent or unresolved reads as empty.
 */
public record Annotation(Element element, AnnotationMirror mirror) {
  static final String LEXER = "dev.munch.Lexer";
  static final String TOKEN = "dev.munch.Token";
  static final String DEFINE = "dev.munch.Define";
  static final String UNMATCHED = "dev.munch.Unmatched";
  static final String END_OF_INPUT = "dev.munch.EndOfInput";
  private static final String CONTAINER = ".List";

  /** The names of all of Munch's annotations. */
  public static final Set<String> ALL_TYPES =
      Set.of(LEXER, TOKEN, TOKEN + CONTAINER, DEFINE, DEFINE + CONTAINER, UNMATCHED, END_OF_INPUT);

  /** Returns the annotations of one type on an element, repeated or not. */
  public static List<Annotation> on(Element element, String type) {
    List<Annotation> found = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      Annotation annotation = new Annotation(element, mirror);
      String name = annotation.type().getQualifiedName().toString();
      if (name.equals(type)) {
        found.add(annotation);
      } else if (name.equals(type + CONTAINER)) {
        for (AnnotationValue member : annotation.values("value")) {
          if (member.getValue() instanceof AnnotationMirror repeated) {
            found.add(new Annotation(element, repeated));
          }
        }
      }
    }
    return found;
  }

  /** Returns the annotations that make an element a token. */
  static List<Annotation> ofToken(Element element) {
    return Stream.of(TOKEN, UNMATCHED, END_OF_INPUT).flatMap(t -> on(element, t).stream()).toList();
  }

  static @Nullable AnnotationValue valueOf(AnnotationMirror mirror, String attribute) {
    for (var entry : mirror.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(attribute)) {
        return entry.getValue();
      }
    }
    return null;
  }

  /** Returns the members of an attribute that is an array of strings. */
  public List<String> strings(String attribute) {
    return values(attribute).stream().map(value -> String.valueOf(value.getValue())).toList();
  }

  TypeElement type() {
    return (TypeElement) mirror.getAnnotationType().asElement();
  }

  ElementSite site() {
    return new ElementSite(element, mirror, null);
  }

  boolean has(String attribute) {
    return valueOf(mirror, attribute) != null;
  }

  String string(String attribute) {
    return get(attribute, String.class, "");
  }

  boolean flag(String attribute) {
    return get(attribute, Boolean.class, false);
  }

  <T> T get(String attribute, Class<T> type, T otherwise) {
    AnnotationValue value = valueOf(mirror, attribute);
    return value != null && type.isInstance(value.getValue()) && !isUnresolved(value)
        ? type.cast(value.getValue())
        : otherwise;
  }

  /** Returns the members of an array, or the one value of any other attribute. */
  List<AnnotationValue> values(String attribute) {
    AnnotationValue value = valueOf(mirror, attribute);
    if (value == null) {
      return List.of();
    }
    return value.getValue() instanceof List<?> members
        ? members.stream().map(AnnotationValue.class::cast).toList()
        : List.of(value);
  }

  /** Returns the attributes whose values the compiler cannot work out, at least not yet. */
  List<String> unresolvedAttributes() {
    return mirror.getElementValues().keySet().stream()
        .map(method -> method.getSimpleName().toString())
        .filter(name -> values(name).stream().anyMatch(Annotation::isUnresolved))
        .toList();
  }

  /** Compilers stand in "<error>" for such a value. A real string would print in quotes. */
  private static boolean isUnresolved(AnnotationValue value) {
    Object content = value.getValue();
    return content == null || (content.equals("<error>") && !value.toString().startsWith("\""));
  }
}
