package dev.munch.antlr;

import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * An ANTLR lexer that can be extended. It may come from source or from a class file.
 *
 * @param constructors those that the subclass can call
 * @param serializedAtn what the lexer's {@code getSerializedATN()} returns
 */
record LexerClass(TypeElement type, List<ExecutableElement> constructors, String serializedAtn) {
  String subclassName() {
    return "Fast" + type.getSimpleName();
  }

  /** Returns whether the compiler has found a class and all its superclasses. */
  static boolean isResolved(TypeMirror type) {
    return lineage(type).stream().noneMatch(found -> found.asType().getKind() == TypeKind.ERROR);
  }

  /** Reads a lexer, to be extended in the package of {@code site}. */
  static LexerClass read(TypeMirror mirror, Element site, ProcessingEnvironment environment)
      throws Refusal {
    List<TypeElement> lineage = lineage(mirror);
    if (lineage.stream()
        .noneMatch(type -> type.getQualifiedName().contentEquals("org.antlr.v4.runtime.Lexer"))) {
      throw new Refusal(
          mirror
              + " is not an ANTLR 4 lexer.\nName the lexer that ANTLR generates, such as"
              + " QueryLexer for the grammar Query.");
    }
    TypeElement type = lineage.get(0);
    if (type.getModifiers().contains(Modifier.FINAL)
        || type.getModifiers().contains(Modifier.SEALED)
        || type.getModifiers().contains(Modifier.PRIVATE)) {
      throw new Refusal(type + " cannot be extended.\nIt must not be final, sealed or private.");
    }
    if (type.getNestingKind().isNested() && !type.getModifiers().contains(Modifier.STATIC)) {
      throw new Refusal(type + " is an inner class.\nMake it static.");
    }
    Elements elements = environment.getElementUtils();
    boolean samePackage = elements.getPackageOf(type).equals(elements.getPackageOf(site));
    List<ExecutableElement> constructors =
        ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
            .filter(constructor -> isVisible(constructor, samePackage))
            .toList();
    if (constructors.isEmpty()) {
      throw new Refusal(
          type + " has no constructor that a subclass here can call.\nMake one protected.");
    }
    return new LexerClass(type, constructors, serializedAtn(lineage));
  }

  /** Returns the value of a string constant that a class declares, or null if it has none. */
  static @Nullable String constant(TypeElement type, String name) {
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      if (field.getSimpleName().contentEquals(name)
          && field.getConstantValue() instanceof String value) {
        return value;
      }
    }
    return null;
  }

  /** Returns a class and its superclasses, or nothing for a type that is not a class. */
  private static List<TypeElement> lineage(TypeMirror mirror) {
    List<TypeElement> lineage = new ArrayList<>();
    while (mirror instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement type) {
      lineage.add(type);
      mirror = type.getSuperclass();
    }
    return lineage;
  }

  private static boolean isVisible(ExecutableElement constructor, boolean samePackage) {
    return samePackage
        ? !constructor.getModifiers().contains(Modifier.PRIVATE)
        : constructor.getModifiers().contains(Modifier.PUBLIC)
            || constructor.getModifiers().contains(Modifier.PROTECTED);
  }

  private static String serializedAtn(List<TypeElement> lineage) throws Refusal {
    for (TypeElement type : lineage) {
      String whole = constant(type, "_serializedATN");
      if (whole != null) {
        return whole;
      }
      // ANTLR splits an ATN that is too long for one constant.
      List<String> segments = new ArrayList<>();
      String segment;
      while ((segment = constant(type, "_serializedATNSegment" + segments.size())) != null) {
        segments.add(segment);
      }
      if (!segments.isEmpty()) {
        return String.join("", segments);
      }
    }
    throw new Refusal(
        lineage.get(0)
            + " has no constant _serializedATN.\nName the lexer that ANTLR generates, or a subclass"
            + " of it.");
  }
}
