package dev.munch.processor.declaration;

import dev.munch.processor.declaration.Declaration.Call;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds the tokens of a sealed interface: its records, and the constants of its enums. */
final class SealedMembers {
  private final MemberReader reader;
  private final TypeElement lexer;
  private final Types types;
  private final Elements elements;
  private final @Nullable ProcessingEnvironment javac;

  SealedMembers(MemberReader reader, TypeElement lexer, ProcessingEnvironment environment) {
    this.reader = reader;
    this.lexer = lexer;
    this.types = environment.getTypeUtils();
    this.elements = environment.getElementUtils();
    this.javac = Compilers.javac(environment);
  }

  void addAll() {
    if (!lexer.getTypeParameters().isEmpty()) {
      reader.error(lexer, "has type parameters.", "A sealed lexer cannot be generic: remove them.");
    }
    for (TypeElement type : subtypes()) {
      if (type.getKind() == ElementKind.RECORD) {
        addRecord(type);
      } else if (type.getKind() == ElementKind.ENUM && !Annotation.isOn(type, Annotation.LEXER)) {
        addConstants(type);
      }
    }
  }

  /** Returns the types nested with the lexer in source order, and then the other subtypes. */
  private Set<TypeElement> subtypes() {
    Set<TypeElement> permitted = new LinkedHashSet<>();
    collectPermitted(lexer, permitted);
    Set<TypeElement> ordered = new LinkedHashSet<>();
    collectNested((TypeElement) Placement.nesting(lexer).get(0), ordered);
    ordered.retainAll(permitted);
    ordered.addAll(permitted);
    return ordered;
  }

  private void collectPermitted(TypeElement sealed, Set<TypeElement> permitted) {
    List<? extends TypeMirror> subtypes =
        javac == null
            ? sealed.getPermittedSubclasses()
            : PermittedTypes.inSourceOrder(sealed, javac);
    for (TypeMirror type : subtypes) {
      reader.requireResolved(type, sealed);
      if (types.asElement(type) instanceof TypeElement subtype) {
        if (Placement.isSealedInterface(subtype)) {
          collectPermitted(subtype, permitted);
        } else {
          permitted.add(subtype);
        }
      }
    }
  }

  private static void collectNested(TypeElement type, Set<TypeElement> nested) {
    nested.add(type);
    for (TypeElement inner : ElementFilter.typesIn(type.getEnclosedElements())) {
      collectNested(inner, nested);
    }
  }

  private void addConstants(TypeElement type) {
    boolean visible = true;
    for (Element constant : type.getEnclosedElements()) {
      if (constant.getKind() == ElementKind.ENUM_CONSTANT && Annotation.marksToken(constant)) {
        visible = visible && isVisible(constant);
        Call call = new Call(constant, List.of(), type.asType(), List.of());
        String kind = constant.getSimpleName().toString();
        reader.add(kind, constant, List.of(), visible ? List.of(call) : List.of());
      }
    }
  }

  private void addRecord(TypeElement type) {
    List<Call> calls = new ArrayList<>();
    if (Annotation.marksToken(type) && isVisible(type)) {
      calls.addAll(reader.call(type));
    }
    List<ExecutableElement> factories = new ArrayList<>();
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (Placement.isFactory(method) && Annotation.marksToken(method)) {
        factories.add(method);
        if (isVisible(method) && returnsRecord(method, type) && throwsNothingChecked(method)) {
          calls.addAll(reader.call(method, (ExecutableType) method.asType()));
        }
      }
    }
    // The first call also serves the tokens that no rule has matched.
    calls.sort(
        Comparator.comparing(
            call ->
                !Annotation.isOn(call.target(), Annotation.UNMATCHED)
                    && !Annotation.isOn(call.target(), Annotation.END_OF_INPUT)));
    reader.add(MemberReader.constantName(type), type, factories, calls);
  }

  private boolean isVisible(Element token) {
    boolean samePackage = elements.getPackageOf(token).equals(elements.getPackageOf(lexer));
    for (Element part : Placement.nesting(token)) {
      String it = part.equals(token) ? "it" : part.getSimpleName().toString();
      if (part.getModifiers().contains(Modifier.PRIVATE)) {
        reader.error(
            token,
            "is private, so the scanner cannot build it.",
            "Remove private from " + it + ".");
        return false;
      }
      if (!samePackage && !part.getModifiers().contains(Modifier.PUBLIC)) {
        reader.error(token, "is hidden from the scanner's package.", "Make " + it + " public.");
        return false;
      }
    }
    return true;
  }

  /** A factory may also return a sealed interface above its record, and so choose another one. */
  private boolean returnsRecord(ExecutableElement factory, TypeElement type) {
    TypeMirror result = factory.getReturnType();
    if (result.getKind() == TypeKind.ERROR
        || (result.getKind() == TypeKind.DECLARED
            && types.isSubtype(types.erasure(type.asType()), types.erasure(result))
            && types.isSubtype(types.erasure(result), types.erasure(lexer.asType())))) {
      return true;
    }
    reader.error(
        factory,
        "returns " + result + ", but value() must return what it builds.",
        "Let it return %s or %s.".formatted(type.getSimpleName(), lexer.getSimpleName()));
    return false;
  }

  private boolean throwsNothingChecked(ExecutableElement factory) {
    for (TypeMirror thrown : factory.getThrownTypes()) {
      if (!isSubtype(thrown, RuntimeException.class) && !isSubtype(thrown, Error.class)) {
        reader.error(
            factory,
            "throws " + thrown + ", which value() cannot pass on.",
            "Throw an IllegalArgumentException, which becomes a LexException at the token.");
        return false;
      }
    }
    return true;
  }

  private boolean isSubtype(TypeMirror type, Class<?> of) {
    return types.isSubtype(type, elements.getTypeElement(of.getName()).asType());
  }
}
