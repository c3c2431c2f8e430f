package dev.munch.processor.declaration;

import static java.util.Objects.requireNonNull;

import dev.munch.processor.rules.Finding;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Checks that each of Munch's annotations stands where it has a meaning. */
public final class Placement {
  private Placement() {}

  /** Returns an error for each misplaced annotation on {@code element}. */
  public static List<Finding> check(Element element) {
    List<Finding> errors = new ArrayList<>();
    List<Annotation> annotations = Annotation.on(element);
    List<Annotation> lexers = Annotation.named(annotations, Annotation.LEXER);
    if (lexers.isEmpty()) {
      for (Annotation inherit : Annotation.named(annotations, Annotation.INHERIT)) {
        if (!declaresTokenMethods(element)) {
          errors.add(misplaced(inherit, "Put it on the type that has @Lexer."));
        }
      }
    } else if (isPrivate(element)) {
      errors.add(
          misplaced(
              lexers.get(0),
              "The scanner must see the type: remove private from it and from the types around it."));
    } else if (!isLexer(element)) {
      errors.add(
          misplaced(lexers.get(0), "Make the type an enum, an interface or a sealed interface."));
    }
    List<Annotation> marks = Annotation.ofToken(annotations);
    if (!marks.isEmpty() && !canBeToken(element)) {
      errors.add(misplaced(marks.get(0), remedyForToken(element)));
    }
    for (Annotation group : Annotation.named(annotations, Annotation.GROUP)) {
      if (!canHaveGroup(element)) {
        errors.add(
            misplaced(
                group,
                "Put it on a parameter of a @Token method or a component of a @Token record."));
      }
    }
    return errors;
  }

  /** Returns a warning if {@code type} has {@code @Lexer} where processors cannot see it. */
  public static @Nullable Finding checkLocal(Element type) {
    if (!hasLexerAnnotation(type) || nesting(type).stream().allMatch(Placement::isNamed)) {
      return null;
    }
    return Finding.warning(
        Finding.Warning.LOCAL_LEXER,
        ElementSite.of(type),
        type.getSimpleName() + " gets no scanner: the compiler shows processors no local type.",
        "Declare it at the top level, or as a member of a type that is.");
  }

  private static boolean isNamed(Element element) {
    return element instanceof TypeElement type
        && (type.getNestingKind() == NestingKind.TOP_LEVEL
            || type.getNestingKind() == NestingKind.MEMBER);
  }

  /** Returns whether {@code element} has {@code @Lexer} and can be one. */
  public static boolean isLexer(Element element) {
    return (element.getKind() == ElementKind.ENUM || element.getKind() == ElementKind.INTERFACE)
        && hasLexerAnnotation(element)
        && !isPrivate(element);
  }

  static boolean isSealedInterface(Element element) {
    return element.getKind() == ElementKind.INTERFACE
        && element.getModifiers().contains(Modifier.SEALED);
  }

  /** Returns whether an element is a static method of a record. */
  static boolean isFactory(Element element) {
    return element.getKind() == ElementKind.METHOD
        && element.getModifiers().contains(Modifier.STATIC)
        && requireNonNull(element.getEnclosingElement()).getKind() == ElementKind.RECORD;
  }

  /** Returns what messages call a token. A factory is named with its record. */
  static String nameOf(Element token) {
    String owner =
        isFactory(token) ? requireNonNull(token.getEnclosingElement()).getSimpleName() + "." : "";
    return owner + token.getSimpleName();
  }

  static boolean isPrivate(Element element) {
    for (Element e : nesting(element)) {
      if (e.getModifiers().contains(Modifier.PRIVATE)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the element and the types around it, the outermost first. */
  static List<Element> nesting(Element element) {
    List<Element> nesting = new ArrayList<>();
    for (Element e = element;
        e != null && e.getKind() != ElementKind.PACKAGE;
        e = e.getEnclosingElement()) {
      nesting.add(0, e);
    }
    return nesting;
  }

  private static boolean canBeToken(Element element) {
    Element owner = requireNonNull(element.getEnclosingElement());
    return switch (element.getKind()) {
      case ENUM_CONSTANT -> hasLexerAnnotation(owner) || implementsSealedLexer((TypeElement) owner);
      // The interface need not be a lexer itself: one in another module may extend it.
      case METHOD ->
          switch (owner.getKind()) {
            case INTERFACE -> !(hasLexerAnnotation(owner) && isSealedInterface(owner));
            case RECORD -> isFactory(element) && implementsSealedLexer((TypeElement) owner);
            case ENUM -> false;
            default -> hasLexerAnnotation(owner);
          };
      case RECORD -> implementsSealedLexer((TypeElement) element);
      default -> false;
    };
  }

  private static boolean declaresTokenMethods(Element type) {
    return type.getKind() == ElementKind.INTERFACE
        && ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .anyMatch(Annotation::marksToken);
  }

  /**
   * Also allows the copies that the compiler puts on a record's constructor, and that an IDE puts
   * on an implementation.
   */
  private static boolean canHaveGroup(Element element) {
    if (element.getKind() != ElementKind.PARAMETER
        && element.getKind() != ElementKind.RECORD_COMPONENT) {
      // The compiler copies a component's annotations to its field and its accessor.
      return element.getEnclosingElement() instanceof TypeElement type
          && !(element instanceof TypeElement)
          && hasComponentWithGroup(type, element);
    }
    Element owner = requireNonNull(element.getEnclosingElement());
    if (!(owner instanceof ExecutableElement)) {
      return Annotation.marksToken(owner);
    }
    TypeElement type = (TypeElement) requireNonNull(owner.getEnclosingElement());
    if (owner.getKind() == ElementKind.METHOD) {
      return Annotation.marksToken(owner) || type.getKind() != ElementKind.INTERFACE;
    }
    return hasComponentWithGroup(type, element);
  }

  private static boolean hasComponentWithGroup(TypeElement type, Element element) {
    return type.getRecordComponents().stream()
        .anyMatch(
            component ->
                component.getSimpleName().equals(element.getSimpleName())
                    && Annotation.isOn(component, Annotation.GROUP));
  }

  private static boolean implementsSealedLexer(TypeElement type) {
    for (TypeMirror parent : type.getInterfaces()) {
      if (parent instanceof DeclaredType declared
          && declared.asElement() instanceof TypeElement element
          && isSealedInterface(element)
          && (hasLexerAnnotation(element) || implementsSealedLexer(element))) {
        return true;
      }
    }
    return false;
  }

  private static String remedyForToken(Element element) {
    Element owner = requireNonNull(element.getEnclosingElement());
    if (element.getKind() == ElementKind.ENUM_CONSTANT) {
      return "Add @Lexer to %s, or let it implement a sealed interface that has @Lexer."
          .formatted(owner.getSimpleName());
    }
    if (owner.getKind() == ElementKind.RECORD
        && implementsSealedLexer((TypeElement) owner)
        && element.getKind() != ElementKind.RECORD) {
      return "Put it on the record, or on a static method that builds the record.";
    }
    return element.getKind() == ElementKind.RECORD || isFactory(element)
        ? "Let the record implement a sealed interface that has @Lexer."
        : "Put it on a constant of a @Lexer enum, a method of a @Lexer interface that is not"
            + " sealed, or a record, its static method or an enum's constant in one that is.";
  }

  private static boolean hasLexerAnnotation(Element element) {
    return Annotation.isOn(element, Annotation.LEXER);
  }

  private static Finding misplaced(Annotation annotation, String remedy) {
    return Finding.error(
        annotation.site(),
        "@%s is misplaced on %s."
            .formatted(annotation.type().getSimpleName(), annotation.element().getSimpleName()),
        remedy);
  }
}
