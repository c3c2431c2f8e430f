package dev.munch.processor.declaration;

import dev.munch.processor.declaration.Declaration.Call;
import dev.munch.processor.declaration.Declaration.Form;
import dev.munch.processor.declaration.Declaration.Member;
import dev.munch.processor.declaration.Declaration.Parameter;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Site;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Finds the constants, methods or records that are a lexer's tokens, and checks their shapes. */
final class MemberReader {
  private final TypeElement lexer;
  private final ElementSite lexerSite;
  private final String kindName;
  private final Types types;
  private final List<Finding> errors;
  private final List<Finding> unresolved;
  private final Map<String, Member> members = new LinkedHashMap<>();

  MemberReader(
      Annotation lexer,
      String kindName,
      Types types,
      List<Finding> errors,
      List<Finding> unresolved) {
    this.lexer = (TypeElement) lexer.element();
    this.lexerSite = lexer.site();
    this.kindName = kindName;
    this.types = types;
    this.errors = errors;
    this.unresolved = unresolved;
  }

  /** Reads the constants of an enum, or the records of a sealed interface. */
  List<Member> read(Form form) {
    if (form == Form.RECORDS) {
      for (TypeElement type : records()) {
        addRecord(type);
      }
    }
    for (Element element : lexer.getEnclosedElements()) {
      if (element.getKind() == ElementKind.ENUM_CONSTANT) {
        add(element.getSimpleName().toString(), element, null);
      }
    }
    return List.copyOf(members.values());
  }

  /** Reads the methods of an interface. */
  List<Member> methods(Ancestry ancestry) {
    for (TypeMirror parent : ancestry.missing()) {
      requireResolved(parent, lexer);
    }
    for (TypeParameterElement variable : lexer.getTypeParameters()) {
      variable.getBounds().forEach(bound -> requireResolved(bound, lexer));
    }
    for (ExecutableElement method : withoutClashes(ancestry)) {
      addMethod(method, ancestry.signature(method));
    }
    return List.copyOf(members.values());
  }

  /** Each of two lexers is sound by itself, so a clash between them must not stop the build. */
  private List<ExecutableElement> withoutClashes(Ancestry ancestry) {
    List<ExecutableElement> methods = ancestry.tokenMethods();
    List<ExecutableElement> kept = new ArrayList<>(methods);
    kept.removeIf(method -> siteOf(method).isInOtherLexer());
    for (ExecutableElement method : methods) {
      if (siteOf(method).isInOtherLexer()) {
        kept.stream()
            .filter(other -> clash(method, other, ancestry))
            .findFirst()
            .ifPresentOrElse(other -> warnOfClash(method, other), () -> kept.add(method));
      }
    }
    return methods.stream().filter(Set.copyOf(kept)::contains).toList();
  }

  private boolean clash(ExecutableElement one, ExecutableElement other, Ancestry ancestry) {
    return constantName(one).equals(constantName(other))
        || !sameType(
            ancestry.signature(one).getReturnType(), ancestry.signature(other).getReturnType())
        || Stream.of(Annotation.UNMATCHED, Annotation.END_OF_INPUT)
            .anyMatch(marker -> Annotation.isOn(one, marker) && Annotation.isOn(other, marker));
  }

  private void warnOfClash(ExecutableElement inherited, ExecutableElement other) {
    errors.add(
        Finding.warning(
            Finding.Warning.INHERITED_CLASH,
            lexerSite,
            "%s leaves out the inherited token %s, which clashes with %s."
                .formatted(lexer.getSimpleName(), inherited.getSimpleName(), other.getSimpleName()),
            "Give the two one return type and different names, and only one of them @Unmatched or"
                + " @EndOfInput."));
  }

  private ElementSite siteOf(Element member) {
    return ElementSite.of(member).borrowedBy(borrower(member));
  }

  /** Nested records come in the order of the source, which a compiler's list need not have. */
  private List<TypeElement> records() {
    if (!lexer.getTypeParameters().isEmpty()) {
      error(lexer, "has type parameters.", "A sealed lexer cannot be generic: remove them.");
    }
    Set<TypeElement> permitted = new LinkedHashSet<>();
    collectPermitted(lexer, permitted);
    Set<TypeElement> ordered = new LinkedHashSet<>();
    collectNested((TypeElement) Placement.nesting(lexer).get(0), ordered);
    ordered.retainAll(permitted);
    ordered.addAll(permitted);
    return List.copyOf(ordered);
  }

  private void collectPermitted(TypeElement sealed, Set<TypeElement> records) {
    for (TypeMirror type : sealed.getPermittedSubclasses()) {
      requireResolved(type, sealed);
      if (types.asElement(type) instanceof TypeElement subtype) {
        if (Placement.isSealedInterface(subtype)) {
          collectPermitted(subtype, records);
        } else if (subtype.getKind() == ElementKind.RECORD) {
          records.add(subtype);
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

  private void addRecord(TypeElement type) {
    int before = errors.size();
    Call call = null;
    if (Annotation.marksToken(type)) {
      if (Placement.isPrivate(type)) {
        error(type, "is private, so the scanner cannot build it.", "Remove private.");
      }
      requireNotGeneric(type, type.getTypeParameters());
      List<Parameter> parameters = new ArrayList<>();
      for (Element component : type.getRecordComponents()) {
        addParameter(type, component, component.asType(), parameters);
      }
      call = new Call(parameters, type.asType(), List.of());
    }
    add(constantName(type), type, errors.size() == before ? call : null);
  }

  private void addMethod(ExecutableElement method, ExecutableType signature) {
    int before = errors.size();
    if (method.getModifiers().contains(Modifier.STATIC) || Placement.isPrivate(method)) {
      error(method, "is static or private.", "Make it an abstract or a default method.");
    }
    requireNotGeneric(method, method.getTypeParameters());
    requireResolved(signature.getReturnType(), method);
    for (TypeMirror thrown : signature.getThrownTypes()) {
      requireResolved(thrown, method);
    }
    requireCommonResult(method, signature.getReturnType());
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < method.getParameters().size(); i++) {
      addParameter(
          method, method.getParameters().get(i), signature.getParameterTypes().get(i), parameters);
    }
    Call call =
        new Call(parameters, signature.getReturnType(), List.copyOf(signature.getThrownTypes()));
    add(constantName(method), method, errors.size() == before ? call : null);
  }

  private void requireCommonResult(ExecutableElement method, TypeMirror result) {
    for (Member first : members.values()) {
      if (first.call() != null) {
        if (!sameType(result, first.call().result())) {
          error(
              method,
              "returns %s, but %s returns %s."
                  .formatted(result, first.element().getSimpleName(), first.call().result()),
              "Give all token methods one return type: void, a class or a type variable.");
        }
        return;
      }
    }
  }

  private boolean sameType(TypeMirror a, TypeMirror b) {
    // To isSameType, a type that does not exist yet is the same as any other.
    boolean missing = a.getKind() == TypeKind.ERROR || b.getKind() == TypeKind.ERROR;
    boolean bothVoid = a.getKind() == TypeKind.VOID && b.getKind() == TypeKind.VOID;
    return bothVoid || (types.isSameType(a, b) && (!missing || a.getKind() == b.getKind()));
  }

  private void addParameter(
      Element owner, Element parameter, TypeMirror type, List<Parameter> parameters) {
    Argument argument = Argument.forType(type, kindName);
    List<Annotation> groups =
        Annotation.named(Annotation.on(parameter, borrower(owner)), Annotation.GROUP);
    if (argument == null) {
      error(
          owner,
          "takes %s %s, which the scanner cannot fill.".formatted(type, parameter.getSimpleName()),
          "Use String, int, long, double, BigInteger, BigDecimal or Lexeme<?>.");
    } else if (groups.isEmpty()) {
      parameters.add(new Parameter(argument, null));
    } else if (argument == Argument.LEXEME) {
      error(
          owner,
          "has @Group on the Lexeme %s, which is always the whole token."
              .formatted(parameter.getSimpleName()),
          "Remove @Group, or make it a String or a number.");
    } else if (groups.get(0).isResolved(unresolved)) {
      parameters.add(new Parameter(argument, groups.get(0).string("value")));
    }
  }

  private void requireNotGeneric(Element element, List<? extends Element> typeParameters) {
    if (!typeParameters.isEmpty()) {
      error(element, "has type parameters.", "Remove them: the scanner could not choose them.");
    }
  }

  private void requireResolved(TypeMirror type, Element user) {
    if (type.getKind() == TypeKind.ERROR && !Argument.isKindEnum(type, kindName)) {
      // javac calls a missing generic type <any>.
      String what = type.toString().startsWith("<") ? "a generic type" : "the type " + type;
      unresolved.add(
          Finding.error(
              siteOf(user),
              user.getSimpleName() + " uses " + what + ", which does not exist.",
              "Import it, or check that the processor which generates it runs."));
    } else if (type instanceof DeclaredType declared) {
      for (TypeMirror argument : declared.getTypeArguments()) {
        requireResolved(argument, user);
      }
    } else if (type instanceof ArrayType array) {
      requireResolved(array.getComponentType(), user);
    } else if (type instanceof WildcardType wildcard) {
      TypeMirror bound =
          wildcard.getExtendsBound() != null
              ? wildcard.getExtendsBound()
              : wildcard.getSuperBound();
      if (bound != null) {
        requireResolved(bound, user);
      }
    }
  }

  private void add(String kind, Element element, @Nullable Call call) {
    Member member = new Member(kind, element, Annotation.on(element, borrower(element)), call);
    Member other = members.putIfAbsent(kind, member);
    if (other != null) {
      error(
          element,
          "would have the kind " + kind + ", as " + other.element().getSimpleName() + " does.",
          "Rename one of them, or put both @Token annotations on one.");
    }
  }

  private void error(Element element, String predicate, String remedy) {
    List<Annotation> marks = Annotation.ofToken(Annotation.on(element, borrower(element)));
    Site site = marks.isEmpty() ? ElementSite.of(element) : marks.get(0).site();
    errors.add(Finding.error(site, element.getSimpleName() + " " + predicate, remedy));
  }

  /** Returns where the lexer takes in a member that another type declares. */
  private @Nullable ElementSite borrower(Element member) {
    return member.equals(lexer) || lexer.equals(member.getEnclosingElement()) ? null : lexerSite;
  }

  /** Turns leftParen into LEFT_PAREN, and XMLName into XML_NAME. */
  private static String constantName(Element element) {
    return element
        .getSimpleName()
        .toString()
        .replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "_")
        .toUpperCase(Locale.ROOT);
  }
}
