package dev.munch.processor.declaration;

import java.util.Locale;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** What the scanner can pass to a token's method or record. */
public enum ArgumentType {
  TEXT("java.lang.String"),
  INT("int"),
  LONG("long"),
  DOUBLE("double"),
  BIG_INTEGER("java.math.BigInteger"),
  BIG_DECIMAL("java.math.BigDecimal"),
  LEXEME("dev.munch.Lexeme");

  private final String typeName;

  ArgumentType(String typeName) {
    this.typeName = typeName;
  }

  /** Returns the argument for a parameter's type, if any, given the name of the enum of kinds. */
  static @Nullable ArgumentType forType(TypeMirror type, String kindName) {
    String name = type.getKind().name().toLowerCase(Locale.ROOT);
    if (type instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement named) {
      for (TypeMirror typeArgument : declared.getTypeArguments()) {
        if (!admitsKinds(typeArgument, kindName)) {
          return null;
        }
      }
      name = named.getQualifiedName().toString();
    }
    for (ArgumentType argument : values()) {
      if (argument.typeName.equals(name)) {
        return argument;
      }
    }
    return null;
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
