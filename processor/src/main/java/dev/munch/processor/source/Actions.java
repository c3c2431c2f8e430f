package dev.munch.processor.source;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.munch.processor.declaration.Argument;
import dev.munch.processor.declaration.Declaration;
import dev.munch.processor.declaration.Declaration.Member;
import dev.munch.processor.tables.TableWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;

/** The methods that hand a token to the user's code: accept and scanAll, or value. */
final class Actions {
  private final Declaration lexer;
  private final ClassName kind;

  /** The members that the scanner can call or build. */
  private final List<Member> callable;

  private Actions(Declaration lexer, ClassName kind) {
    this.lexer = lexer;
    this.kind = kind;
    this.callable = lexer.members().stream().filter(m -> m.arguments() != null).toList();
  }

  static List<MethodSpec> of(Declaration lexer, ClassName kind) {
    Actions actions = new Actions(lexer, kind);
    return lexer.form() == Declaration.Form.RECORDS
        ? List.of(actions.value())
        : List.of(actions.accept(), actions.scanAll());
  }

  private MethodSpec accept() {
    TypeName result =
        methods().findFirst().map(m -> TypeName.get(m.getReturnType())).orElse(TypeName.VOID);
    boolean returns = !result.equals(TypeName.VOID);
    MethodSpec.Builder method = withHandler("accept", "Calls the method of the current token.");
    if (returns) {
      method.addJavadoc("@return what that method returns\n");
    }
    return method
        .returns(result)
        .addCode(dispatch(returns, m -> CodeBlock.of("handler.$L", m.element().getSimpleName())))
        .build();
  }

  private MethodSpec scanAll() {
    MethodSpec.Builder method = withHandler("scanAll", "Calls the method of each remaining token.");
    if (lexer.endKind() == TableWriter.NO_KIND) {
      method.beginControlFlow("while (next() != null)").addStatement("accept(handler)");
      return method.endControlFlow().build();
    }
    String end = lexer.members().get(lexer.endKind()).kind();
    return method
        .beginControlFlow("while (next() != $T.$L)", kind, end)
        .addStatement("accept(handler)")
        .endControlFlow()
        .addComment("The end of input has a method too.")
        .addStatement("accept(handler)")
        .build();
  }

  private MethodSpec value() {
    return MethodSpec.methodBuilder("value")
        .addModifiers(Modifier.PUBLIC)
        .addJavadoc("Builds the record of the current token.\n\n@return a new record\n")
        .returns(ClassName.get(lexer.type()))
        .addCode(
            dispatch(true, m -> CodeBlock.of("new $T", ClassName.get((TypeElement) m.element()))))
        .build();
  }

  private MethodSpec.Builder withHandler(String name, String summary) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.PUBLIC)
            .addJavadoc("$L\n\n", summary)
            .addParameter(TypeName.get(lexer.type().asType()), "handler");
    for (TypeParameterElement variable : lexer.type().getTypeParameters()) {
      method.addTypeVariable(TypeVariableName.get(variable));
      method.addJavadoc("@param <$L> as in the handler's type\n", variable.getSimpleName());
    }
    method.addJavadoc("@param handler has a method for each kind of token\n");
    for (TypeName thrown :
        methods()
            .flatMap(m -> m.getThrownTypes().stream())
            .map(TypeName::get)
            .distinct()
            .toList()) {
      method.addException(thrown).addJavadoc("@throws $T if the handler does\n", thrown);
    }
    return method;
  }

  private Stream<ExecutableElement> methods() {
    return callable.stream().map(member -> (ExecutableElement) member.element());
  }

  private CodeBlock dispatch(boolean returns, Function<Member, CodeBlock> target) {
    CodeBlock refusal =
        CodeBlock.of("throw new $T($S);\n", IllegalStateException.class, "This kind has no rule.");
    if (callable.isEmpty()) {
      return refusal;
    }
    CodeBlock.Builder code =
        CodeBlock.builder().add("$Lswitch (requireKind()) {\n$>", returns ? "return " : "");
    for (Member member : callable) {
      CodeBlock arguments =
          requireNonNull(member.arguments()).stream()
              .map(Actions::argument)
              .collect(CodeBlock.joining(", "));
      code.add("case $L -> $L($L);\n", member.kind(), target.apply(member), arguments);
    }
    if (callable.size() < lexer.members().size()) {
      code.add("default -> $L", refusal);
    }
    return code.add("$<}$L\n", returns ? ";" : "").build();
  }

  /** Boxes are opened explicitly, or an overload of the user's method might take the box. */
  private static CodeBlock argument(Argument argument) {
    return switch (argument) {
      case TEXT -> CodeBlock.of("text()");
      case LEXEME -> CodeBlock.of("lexeme()");
      case INT -> CodeBlock.of("(int) parseNumber($T.class)", Integer.class);
      case LONG -> CodeBlock.of("(long) parseNumber($T.class)", Long.class);
      case DOUBLE -> CodeBlock.of("(double) parseNumber($T.class)", Double.class);
      case BIG_INTEGER -> CodeBlock.of("parseNumber($T.class)", BigInteger.class);
      case BIG_DECIMAL -> CodeBlock.of("parseNumber($T.class)", BigDecimal.class);
    };
  }
}
