package dev.munch.processor.declaration;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** What the scanner can pass to a token's method or record. */
public enum Argument {
  TEXT("java.lang.String"),
  INT("int"),
  LONG("long"),
  DOUBLE("double"),
  BIG_INTEGER("java.math.BigInteger"),
  BIG_DECIMAL("java.math.BigDecimal"),
  LEXEME("dev.munch.Lexeme");

  private final String typeName;

  Argument(String typeName) {
    this.typeName = typeName;
  }

  /** Returns the argument for a parameter's type, in a lexer whose kinds have the given name. */
  static Optional<Argument> forType(TypeMirror type, String kindName) {
    String name = type.getKind().name().toLowerCase(Locale.ROOT);
    if (type instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement named) {
      if (!declared.getTypeArguments().stream().allMatch(t -> admitsKinds(t, kindName))) {
        return Optional.empty();
      }
      name = named.getQualifiedName().toString();
    }
    String wanted = name;
    return Arrays.stream(values()).filter(a -> a.typeName.equals(wanted)).findFirst();
  }

  /** Returns whether a type is the enum of kinds, which may not have been generated yet. */
  static boolean isKindEnum(TypeMirror type, String kindName) {
    return type instanceof DeclaredType declared
        && declared.asElement().getSimpleName().contentEquals(kindName);
  }

  private static boolean admitsKinds(TypeMirror typeArgument, String kindName) {
    if (typeArgument instanceof WildcardType wildcard) {
      TypeMirror bound = wildcard.getExtendsBound();
      return wildcard.getSuperBound() == null && (bound == null || isKindEnum(bound, kindName));
    }
    return isKindEnum(typeArgument, kindName);
  }
}
