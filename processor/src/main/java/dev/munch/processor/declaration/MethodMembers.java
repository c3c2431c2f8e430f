package dev.munch.processor.declaration;

import static dev.munch.processor.declaration.MemberReader.constantName;

import dev.munch.processor.declaration.Declaration.Call;
import dev.munch.processor.rules.Finding;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds the tokens of an interface that is not sealed: its methods, inherited ones included. */
final class MethodMembers {
  private final MemberReader reader;
  private final Ancestry ancestry;
  private final Types types;

  /** The first valid method, whose return type the others must have. */
  private @Nullable Call first;

  MethodMembers(MemberReader reader, Ancestry ancestry, Types types) {
    this.reader = reader;
    this.ancestry = ancestry;
    this.types = types;
  }

  void addAll(TypeElement lexer) {
    for (TypeMirror parent : ancestry.missing()) {
      reader.requireResolved(parent, lexer);
    }
    for (TypeParameterElement variable : lexer.getTypeParameters()) {
      variable.getBounds().forEach(bound -> reader.requireResolved(bound, lexer));
    }
    for (ExecutableElement method : withoutClashes()) {
      ExecutableType signature = ancestry.signature(method);
      boolean callable = isCallable(method, signature.getReturnType());
      List<Call> calls = reader.call(method, signature);
      if (callable && first == null && !calls.isEmpty()) {
        first = calls.get(0);
      }
      reader.add(constantName(method), method, List.of(), callable ? calls : List.of());
    }
  }

  private boolean isCallable(ExecutableElement method, TypeMirror result) {
    if (method.getModifiers().contains(Modifier.STATIC) || Placement.isPrivate(method)) {
      reader.error(method, "is static or private.", "Make it an abstract or a default method.");
      return false;
    }
    if (first != null && !sameType(result, first.result())) {
      reader.error(
          method,
          "returns %s, but %s returns %s."
              .formatted(result, first.target().getSimpleName(), first.result()),
          "Give all token methods one return type: void, a class or a type variable.");
      return false;
    }
    return true;
  }

  /** Each of the two lexers is valid by itself, so a clash between them must not stop the build. */
  private List<ExecutableElement> withoutClashes() {
    List<ExecutableElement> methods = ancestry.tokenMethods();
    List<ExecutableElement> kept = new ArrayList<>(methods);
    kept.removeIf(method -> reader.siteOf(method).isInOtherLexer());
    for (ExecutableElement method : methods) {
      if (reader.siteOf(method).isInOtherLexer()) {
        kept.stream()
            .filter(other -> clash(method, other))
            .findFirst()
            .ifPresentOrElse(other -> warnOfClash(method, other), () -> kept.add(method));
      }
    }
    return methods.stream().filter(Set.copyOf(kept)::contains).toList();
  }

  private boolean clash(ExecutableElement one, ExecutableElement other) {
    return constantName(one).equals(constantName(other))
        || !sameType(
            ancestry.signature(one).getReturnType(), ancestry.signature(other).getReturnType())
        || Stream.of(Annotation.UNMATCHED, Annotation.END_OF_INPUT)
            .anyMatch(marker -> Annotation.isOn(one, marker) && Annotation.isOn(other, marker));
  }

  private void warnOfClash(ExecutableElement inherited, ExecutableElement other) {
    reader.warn(
        Finding.Warning.INHERITED_CLASH,
        "leaves out the inherited token %s, which clashes with %s."
            .formatted(inherited.getSimpleName(), other.getSimpleName()),
        "Give the two one return type and different names, and only one of them @Unmatched or"
            + " @EndOfInput.");
  }

  private boolean sameType(TypeMirror a, TypeMirror b) {
    // To isSameType, a type that does not exist yet is the same as any other.
    boolean missing = a.getKind() == TypeKind.ERROR || b.getKind() == TypeKind.ERROR;
    boolean bothVoid = a.getKind() == TypeKind.VOID && b.getKind() == TypeKind.VOID;
    return bothVoid || (types.isSameType(a, b) && (!missing || a.getKind() == b.getKind()));
  }
}
