package dev.munch.processor.declaration;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** A lexer that is an interface, with the interfaces above it from which it inherits tokens. */
final class Ancestry {
  private final TypeElement lexer;
  private final ProcessingEnvironment environment;

  /** Each type comes after those that it extends, so the lexer is last. */
  private final Set<TypeElement> types = new LinkedHashSet<>();

  private final List<TypeMirror> missing = new ArrayList<>();
  private final List<ExecutableElement> methods = new ArrayList<>();

  Ancestry(TypeElement lexer, ProcessingEnvironment environment) {
    this.lexer = lexer;
    this.environment = environment;
    collect(lexer);
  }

  /** Returns the interfaces above the lexer, each before those that it extends. */
  List<TypeElement> ancestors() {
    List<TypeElement> nearestFirst = new ArrayList<>();
    for (TypeElement type : types) {
      nearestFirst.add(0, type);
    }
    return nearestFirst.subList(1, nearestFirst.size());
  }

  /** Returns the supertypes that do not exist, at least not yet. */
  List<TypeMirror> missing() {
    return missing;
  }

  /** Returns the token methods, inherited ones first, less those that another token overrides. */
  List<ExecutableElement> tokenMethods() {
    List<ExecutableElement> tokens = new ArrayList<>();
    for (ExecutableElement method : methods) {
      if (Annotation.marksToken(method)) {
        if (types.size() > 1) {
          tokens.removeIf(inherited -> overrides(method, inherited));
        }
        tokens.add(method);
      }
    }
    return tokens;
  }

  /** Returns a method's type as a caller of the lexer sees it, after generics and overriding. */
  ExecutableType signature(ExecutableElement method) {
    if (lexer.equals(method.getEnclosingElement())) {
      return (ExecutableType) method.asType();
    }
    ExecutableElement nearest = method;
    for (ExecutableElement other : methods) {
      nearest = overrides(other, nearest) ? other : nearest;
    }
    return (ExecutableType)
        environment.getTypeUtils().asMemberOf((DeclaredType) lexer.asType(), nearest);
  }

  private boolean overrides(ExecutableElement method, ExecutableElement inherited) {
    return method.getSimpleName().equals(inherited.getSimpleName())
        && environment
            .getElementUtils()
            .overrides(
                method, inherited, (TypeElement) requireNonNull(method.getEnclosingElement()));
  }

  private void collect(TypeElement type) {
    for (TypeMirror parent : type.getInterfaces()) {
      if (parent.getKind() != TypeKind.DECLARED) {
        missing.add(parent);
      } else if (((DeclaredType) parent).asElement() instanceof TypeElement element
          && !types.contains(element)) {
        collect(element);
      }
    }
    types.add(type);
    methods.addAll(ElementFilter.methodsIn(type.getEnclosedElements()));
  }
}
