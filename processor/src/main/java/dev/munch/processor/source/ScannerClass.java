package dev.munch.processor.source;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.munch.processor.declaration.Annotation;
import dev.munch.processor.declaration.Declaration;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.tables.TableWriter;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The generated subclass of {@code TokenScanner}. */
final class ScannerClass {
  static final ClassName INPUT = ClassName.get("dev.munch", "ScannerInput");
  private static final ClassName TABLES = ClassName.get("dev.munch", "ScannerTables");
  private static final ClassName TOKEN_SCANNER = ClassName.get("dev.munch", "TokenScanner");

  private static final String DEPRECATED = "java.lang.Deprecated";

  private final Declaration lexer;
  private final RuleSet rules;
  private final ClassName name;
  private final ClassName kind;

  ScannerClass(Declaration lexer, RuleSet rules) {
    this.rules = rules;
    this.lexer = lexer;
    this.name = ClassName.get(lexer.names().packageName(), lexer.names().scanner());
    this.kind =
        lexer.form() == Declaration.Form.CONSTANTS
            ? ClassName.get(lexer.type())
            : name.peerClass(lexer.names().kind());
  }

  static Modifier[] visibility(Declaration lexer) {
    return lexer.names().isPublic() ? new Modifier[] {PUBLIC} : new Modifier[0];
  }

  /** Returns the scanner, after its superclass in the rare case that it needs one. */
  List<TypeSpec> build(@Nullable String tables) {
    TypeSpec.Builder scanner =
        TypeSpec.classBuilder(name)
            .addModifiers(visibility(lexer))
            .addModifiers(FINAL)
            .addJavadoc(
                "Splits text into the tokens of {@code $L}.\n", lexer.type().getSimpleName())
            .addMethods(Factories.of(name));
    ModeMembers.addTo(scanner, name, rules.modes());
    if (!lexer.names().hidesUserMode()) {
      addUsesOfLexer(scanner, tables, PRIVATE);
      return List.of(scanner.build());
    }
    // Whatever names the user's types moves to a superclass, where Mode is not yet hidden.
    ClassName baseName = name.peerClass(name.simpleName() + "Base");
    TypeSpec.Builder base =
        TypeSpec.classBuilder(baseName)
            .addModifiers(visibility(lexer))
            .addModifiers(ABSTRACT)
            .addJavadoc("The part of {@code $L} that names the lexer.\n", name.simpleName());
    addUsesOfLexer(base, tables);
    scanner.superclass(baseName).addMethod(constructor("input", PRIVATE));
    return List.of(base.build(), scanner.build());
  }

  private void addUsesOfLexer(TypeSpec.Builder type, @Nullable String tables, Modifier... access) {
    TypeName tablesType = ParameterizedTypeName.get(TABLES, kind);
    type.superclass(ParameterizedTypeName.get(TOKEN_SCANNER, kind))
        .addField(
            FieldSpec.builder(tablesType, "TABLES", STATIC, FINAL)
                .initializer(tables == null ? CodeBlock.of("noTables()") : unpack(tables))
                .build())
        .addMethod(constructor("TABLES, input", access))
        .addMethods(Factories.lexed(kind))
        .addMethods(Actions.of(lexer, rules, kind));
    if (tables == null) {
      type.addMethod(
          MethodSpec.methodBuilder("noTables")
              .addModifiers(PRIVATE, STATIC)
              .returns(tablesType)
              .addStatement(
                  "throw new $T($S)", IllegalStateException.class, "The lexer has errors.")
              .build());
    }
    if (namesDeprecated()) {
      // The user has already been warned where the lexer is declared, or has chosen not to be.
      type.addAnnotation(
          AnnotationSpec.builder(SuppressWarnings.class)
              .addMember("value", "{$S, $S}", "deprecation", "removal")
              .build());
    }
  }

  private static MethodSpec constructor(String superArguments, Modifier... access) {
    return MethodSpec.constructorBuilder()
        .addModifiers(access)
        .addJavadoc("Scans {@code input}.\n")
        .addParameter(INPUT, "input")
        .addStatement("super($L)", superArguments)
        .build();
  }

  private CodeBlock unpack(String tables) {
    return CodeBlock.of(
        "new $T<>(\n$>$>/* format= */ $L,\n$T.values()$L)$<$<",
        TABLES,
        TableWriter.FORMAT,
        kind,
        TableWriter.arguments(tables));
  }

  private boolean namesDeprecated() {
    for (Declaration.Member member : lexer.members()) {
      if (!Annotation.named(member.annotations(), DEPRECATED).isEmpty()
          || isInDeprecated(member.element().getEnclosingElement())) {
        return true;
      }
    }
    return isInDeprecated(lexer.type());
  }

  private static boolean isInDeprecated(@Nullable Element type) {
    return type instanceof TypeElement
        && (Annotation.isOn(type, DEPRECATED) || isInDeprecated(type.getEnclosingElement()));
  }
}
