package dev.munch.processor.source;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.munch.processor.declaration.Declaration;

/** The enum of token kinds, for a lexer that is not an enum itself. */
final class KindEnum {
  private KindEnum() {}

  static TypeSpec of(Declaration lexer) {
    TypeSpec.Builder kinds =
        TypeSpec.enumBuilder(lexer.names().kind())
            .addModifiers(ScannerClass.visibility(lexer))
            .addJavadoc("The kinds of token of {@code $L}.\n", lexer.type().getSimpleName());
    for (Declaration.Member member : lexer.members()) {
      kinds.addEnumConstant(
          member.kind(),
          constant(CodeBlock.of("The kind of {@code $L}.\n", member.element().getSimpleName())));
    }
    return kinds.build();
  }

  static TypeSpec constant(CodeBlock javadoc) {
    return TypeSpec.anonymousClassBuilder("").addJavadoc(javadoc).build();
  }
}
