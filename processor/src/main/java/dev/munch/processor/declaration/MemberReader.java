package dev.munch.processor.declaration;

import dev.munch.processor.declaration.Declaration.Call;
import dev.munch.processor.declaration.Declaration.Member;
import dev.munch.processor.declaration.Declaration.Parameter;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.Site;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Collects a lexer's tokens, with the checks that all three forms share. */
final class MemberReader {
  private final TypeElement lexer;
  private final ElementSite lexerSite;
  private final String kindName;
  private final List<Finding> errors;
  private final Unresolved unresolved;
  private final Map<String, Member> members = new LinkedHashMap<>();

  MemberReader(Annotation lexer, String kindName, List<Finding> errors, Unresolved unresolved) {
    this.lexer = (TypeElement) lexer.element();
    this.lexerSite = lexer.site();
    this.kindName = kindName;
    this.errors = errors;
    this.unresolved = unresolved;
  }

  /** Returns the members so far, by ordinal. */
  List<Member> members() {
    return List.copyOf(members.values());
  }

  /** Adds the constants of a lexer that is an enum. */
  void addConstants() {
    for (Element element : lexer.getEnclosedElements()) {
      if (element.getKind() == ElementKind.ENUM_CONSTANT) {
        add(element.getSimpleName().toString(), element, List.of(), List.of());
      }
    }
  }

  /** Adds a member, which takes the annotations of its factories as its own. */
  void add(String kind, Element element, List<? extends Element> factories, List<Call> calls) {
    List<Annotation> annotations = Annotation.on(element, includer(element));
    for (Element factory : factories) {
      annotations.addAll(Annotation.on(factory, includer(factory)));
    }
    Member other = members.putIfAbsent(kind, new Member(kind, element, annotations, calls));
    if (other != null) {
      error(
          element,
          "would have the kind " + kind + ", as " + Placement.nameOf(other.element()) + " does.",
          "Rename one of them, or put both @Token annotations on one.");
    }
  }

  /** Returns the call of a method, or none if the scanner cannot fill its parameters. */
  List<Call> call(ExecutableElement method, ExecutableType signature) {
    requireResolved(signature.getReturnType(), method);
    for (TypeMirror thrown : signature.getThrownTypes()) {
      requireResolved(thrown, method);
    }
    int before = errors.size();
    requireNotGeneric(method, method.getTypeParameters());
    List<Parameter> parameters = new ArrayList<>();
    for (int i = 0; i < method.getParameters().size(); i++) {
      addParameter(
          method, method.getParameters().get(i), signature.getParameterTypes().get(i), parameters);
    }
    Call call =
        new Call(
            method, parameters, signature.getReturnType(), List.copyOf(signature.getThrownTypes()));
    return errors.size() == before ? List.of(call) : List.of();
  }

  /** The same for the constructor of a record. */
  List<Call> call(TypeElement type) {
    int before = errors.size();
    requireNotGeneric(type, type.getTypeParameters());
    List<Parameter> parameters = new ArrayList<>();
    for (Element component : type.getRecordComponents()) {
      addParameter(type, component, component.asType(), parameters);
    }
    Call call = new Call(type, parameters, type.asType(), List.of());
    return errors.size() == before ? List.of(call) : List.of();
  }

  private void addParameter(
      Element owner, Element parameter, TypeMirror type, List<Parameter> parameters) {
    ArgumentType argument = ArgumentType.forType(type, kindName);
    List<Annotation> groups =
        Annotation.named(Annotation.on(parameter, includer(owner)), Annotation.GROUP);
    if (argument == null) {
      error(
          owner,
          "takes %s %s, which the scanner cannot fill.".formatted(type, parameter.getSimpleName()),
          "Use String, int, long, double, BigInteger, BigDecimal or Lexeme<?>.");
    } else if (groups.isEmpty()) {
      parameters.add(new Parameter(argument, null));
    } else if (argument == ArgumentType.LEXEME) {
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

  void requireResolved(TypeMirror type, Element user) {
    if (type.getKind() == TypeKind.ERROR && !ArgumentType.isKindEnum(type, kindName)) {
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

  void error(Element element, String predicate, String remedy) {
    List<Annotation> marks = Annotation.ofToken(Annotation.on(element, includer(element)));
    Site site = marks.isEmpty() ? siteOf(element) : marks.get(0).site();
    errors.add(Finding.error(site, Placement.nameOf(element) + " " + predicate, remedy));
  }

  void warn(Finding.Warning warning, String predicate, String remedy) {
    errors.add(
        Finding.warning(warning, lexerSite, lexer.getSimpleName() + " " + predicate, remedy));
  }

  ElementSite siteOf(Element member) {
    return ElementSite.of(member).includedBy(includer(member));
  }

  /** Returns the lexer's own site if another type declares the member, and otherwise null. */
  private @Nullable ElementSite includer(Element member) {
    return member.equals(lexer) || lexer.equals(member.getEnclosingElement()) ? null : lexerSite;
  }

  /** Turns leftParen into LEFT_PAREN, and XMLName into XML_NAME. */
  static String constantName(Element element) {
    return element
        .getSimpleName()
        .toString()
        .replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})", "_")
        .toUpperCase(Locale.ROOT);
  }
}
