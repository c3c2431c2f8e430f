package dev.munch.processor.declaration;

import dev.munch.processor.rules.Finding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * One annotation on an element. It is read by name, because the processor does not have the runtime
 * on its path. An attribute that is absent or unresolved reads as empty.
 */
public final class Annotation {
  static final String LEXER = "dev.munch.Lexer";
  static final String TOKEN = "dev.munch.Token";
  static final String DEFINE = "dev.munch.Define";
  static final String INHERIT = "dev.munch.Inherit";
  static final String GROUP = "dev.munch.Group";
  static final String UNMATCHED = "dev.munch.Unmatched";
  static final String END_OF_INPUT = "dev.munch.EndOfInput";
  private static final String TOKENS = TOKEN + ".List";
  private static final String DEFINES = DEFINE + ".List";
  private static final String INHERITS = INHERIT + ".List";
  private static final Set<String> CONTAINERS = Set.of(TOKENS, DEFINES, INHERITS);

  /** What compilers give as the value of an attribute that they cannot evaluate. */
  private static final String PLACEHOLDER = "<error>";

  /** The names of all of Munch's annotations. */
  public static final Set<String> ALL_TYPES =
      Set.of(
          LEXER, TOKEN, TOKENS, DEFINE, DEFINES, INHERIT, INHERITS, GROUP, UNMATCHED, END_OF_INPUT);

  private final Element element;
  private final AnnotationMirror mirror;
  private final String typeName;
  private final @Nullable ElementSite includer;

  /** Kept, because javac builds a new map each time that it is asked. */
  private final Map<String, AnnotationValue> attributes = new LinkedHashMap<>();

  private Annotation(Element element, AnnotationMirror mirror, @Nullable ElementSite includer) {
    this.element = element;
    this.includer = includer;
    this.mirror = mirror;
    this.typeName = type().getQualifiedName().toString();
    for (var entry : mirror.getElementValues().entrySet()) {
      attributes.put(entry.getKey().getSimpleName().toString(), entry.getValue());
    }
  }

  /** Returns the annotations on an element, with Munch's repeated ones out of their containers. */
  public static List<Annotation> on(Element element) {
    return on(element, null);
  }

  /** The same for an element of another type, which the lexer includes at {@code includer}. */
  static List<Annotation> on(Element element, @Nullable ElementSite includer) {
    List<Annotation> found = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      Annotation annotation = new Annotation(element, mirror, includer);
      if (CONTAINERS.contains(annotation.typeName)) {
        for (AnnotationValue member : annotation.values("value")) {
          if (member.getValue() instanceof AnnotationMirror repeated) {
            found.add(new Annotation(element, repeated, includer));
          }
        }
      } else {
        found.add(annotation);
      }
    }
    return found;
  }

  /** Returns whether an element has an annotation of a type that cannot be repeated. */
  public static boolean isOn(Element element, String type) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (typeOf(mirror).getQualifiedName().contentEquals(type)) {
        return true;
      }
    }
    return false;
  }

  /** Returns those of the annotations that have one type. */
  public static List<Annotation> named(List<Annotation> annotations, String type) {
    List<Annotation> found = new ArrayList<>();
    for (Annotation annotation : annotations) {
      if (annotation.typeName.equals(type)) {
        found.add(annotation);
      }
    }
    return found;
  }

  /** Returns those of the annotations that make an element a token. */
  static List<Annotation> ofToken(List<Annotation> annotations) {
    List<Annotation> marks = named(annotations, TOKEN);
    marks.addAll(named(annotations, UNMATCHED));
    marks.addAll(named(annotations, END_OF_INPUT));
    return marks;
  }

  static boolean marksToken(Element element) {
    return !ofToken(on(element)).isEmpty();
  }

  /** Returns the annotation as the compiler has it. */
  public AnnotationMirror mirror() {
    return mirror;
  }

  /** Returns the members of an attribute that is an array of strings. */
  List<String> strings(String attribute) {
    List<String> strings = new ArrayList<>();
    for (AnnotationValue value : values(attribute)) {
      strings.add(String.valueOf(value.getValue()));
    }
    return List.copyOf(strings);
  }

  Element element() {
    return element;
  }

  TypeElement type() {
    return typeOf(mirror);
  }

  ElementSite site() {
    return new ElementSite(element, this, null, includer);
  }

  @Nullable AnnotationValue valueOf(String attribute) {
    return attributes.get(attribute);
  }

  boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  String string(String attribute) {
    return get(attribute, String.class, "");
  }

  boolean flag(String attribute) {
    return get(attribute, Boolean.class, false);
  }

  <T> T get(String attribute, Class<T> type, T otherwise) {
    AnnotationValue value = valueOf(attribute);
    return value != null && type.isInstance(value.getValue()) && !isUnresolved(value)
        ? type.cast(value.getValue())
        : otherwise;
  }

  /** Returns the members of an array, or the one value of any other attribute. */
  List<AnnotationValue> values(String attribute) {
    AnnotationValue value = valueOf(attribute);
    if (value == null) {
      return List.of();
    }
    if (!(value.getValue() instanceof List<?> members)) {
      return List.of(value);
    }
    List<AnnotationValue> values = new ArrayList<>();
    for (Object member : members) {
      values.add((AnnotationValue) member);
    }
    return values;
  }

  /** Returns whether the compiler has every value, and notes each one that it lacks. */
  boolean isResolved(Unresolved unresolved) {
    for (String attribute : attributes.keySet()) {
      for (AnnotationValue value : values(attribute)) {
        if (mayBePlaceholder(value)) {
          unresolved.suspect();
        }
      }
    }
    List<String> missing = unresolvedAttributes();
    for (String attribute : missing) {
      unresolved.add(
          Finding.error(
              site().attribute(attribute),
              "The %s of this @%s is not a %s that the compiler can find."
                  .formatted(
                      attribute,
                      type().getSimpleName(),
                      attribute.equals("definitions") ? "type" : "constant"),
              "Check its name and import, and that the processor which generates it runs."));
    }
    return missing.isEmpty();
  }

  /** Returns the attributes whose values the compiler cannot work out, at least not yet. */
  List<String> unresolvedAttributes() {
    List<String> unresolved = new ArrayList<>();
    for (String attribute : attributes.keySet()) {
      for (AnnotationValue value : values(attribute)) {
        if (isUnresolved(value)) {
          unresolved.add(attribute);
          break;
        }
      }
    }
    return unresolved;
  }

  private static TypeElement typeOf(AnnotationMirror mirror) {
    return (TypeElement) mirror.getAnnotationType().asElement();
  }

  /** Eclipse's placeholder is the same in every way as a real string with that text. */
  private static boolean mayBePlaceholder(AnnotationValue value) {
    return PLACEHOLDER.equals(value.getValue())
        && value.getClass().getName().startsWith("org.eclipse.");
  }

  /** javac prints its placeholder without the quotes that a real string has. */
  private static boolean isUnresolved(AnnotationValue value) {
    Object content = value.getValue();
    if (content instanceof TypeMirror type) {
      return type.getKind() == TypeKind.ERROR;
    }
    return content == null || (content.equals(PLACEHOLDER) && !value.toString().startsWith("\""));
  }
}
