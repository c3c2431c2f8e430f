package dev.munch.processor.source;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.munch.processor.declaration.Declaration;
import dev.munch.processor.declaration.Declaration.Call;
import dev.munch.processor.declaration.Declaration.Member;
import dev.munch.processor.declaration.Declaration.Parameter;
import dev.munch.processor.tables.TableWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The methods that hand a token to the user's code: accept and scanAll, or value. */
final class Actions {
  private final Declaration lexer;
  private final ClassName kind;

  /** The members that the scanner can call or build. */
  private final List<Member> callable = new ArrayList<>();

  private Actions(Declaration lexer, ClassName kind) {
    this.lexer = lexer;
    this.kind = kind;
    for (Member member : lexer.members()) {
      if (member.call() != null && hasAllTypes()) {
        callable.add(member);
      }
    }
  }

  /** A missing generic type has no name that could be written, even into a stand-in. */
  private boolean hasAllTypes() {
    return lexer.unresolved().isEmpty();
  }

  static List<MethodSpec> of(Declaration lexer, ClassName kind) {
    Actions actions = new Actions(lexer, kind);
    return switch (lexer.form()) {
      case CONSTANTS -> List.of();
      case METHODS -> List.of(actions.accept(), actions.scanAll());
      case RECORDS -> List.of(actions.value());
    };
  }

  private MethodSpec accept() {
    TypeName result =
        callable.isEmpty() ? TypeName.VOID : TypeName.get(callOf(callable.get(0)).result());
    boolean returns = !result.equals(TypeName.VOID);
    MethodSpec.Builder method = withHandler("accept", "Calls the method of the current token.");
    if (returns) {
      method.addJavadoc("@return what that method returns\n");
    }
    return method.returns(result).addCode(dispatch(returns)).build();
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
        .addCode(dispatch(true))
        .build();
  }

  private MethodSpec.Builder withHandler(String name, String summary) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).addJavadoc("$L\n\n", summary);
    if (!hasAllTypes()) {
      return method.addParameter(Object.class, "handler");
    }
    method.addParameter(TypeName.get(lexer.type().asType()), "handler");
    for (TypeParameterElement variable : lexer.type().getTypeParameters()) {
      method.addTypeVariable(TypeVariableName.get(variable));
      method.addJavadoc("@param <$L> as in the handler's type\n", variable.getSimpleName());
    }
    method.addJavadoc("@param handler has a method for each kind of token\n");
    for (TypeName thrown : thrownTypes()) {
      method.addException(thrown).addJavadoc("@throws $T if the handler does\n", thrown);
    }
    return method;
  }

  private Set<TypeName> thrownTypes() {
    Set<TypeName> types = new LinkedHashSet<>();
    for (Member member : callable) {
      for (TypeMirror thrown : callOf(member).thrown()) {
        types.add(TypeName.get(thrown));
      }
    }
    return types;
  }

  private static Call callOf(Member member) {
    return requireNonNull(member.call());
  }

  private CodeBlock dispatch(boolean returns) {
    CodeBlock refusal =
        CodeBlock.of("throw new $T($S);\n", IllegalStateException.class, "This kind has no rule.");
    if (callable.isEmpty()) {
      return refusal;
    }
    CodeBlock.Builder code =
        CodeBlock.builder().add("$Lswitch (requireKind()) {\n$>", returns ? "return " : "");
    for (Member member : callable) {
      code.add("case $L -> $L;\n", member.kind(), call(member));
    }
    if (callable.size() < lexer.members().size()) {
      code.add("default -> $L", refusal);
    }
    return code.add("$<}$L\n", returns ? ";" : "").build();
  }

  private static CodeBlock call(Member member) {
    CodeBlock.Builder call = CodeBlock.builder();
    if (member.element() instanceof TypeElement type) {
      call.add("new $T(", ClassName.get(type));
    } else {
      call.add("handler.$L(", member.element().getSimpleName());
    }
    String separator = "";
    for (Parameter parameter : callOf(member).parameters()) {
      call.add(separator).add(argument(parameter));
      separator = ", ";
    }
    return call.add(")").build();
  }

  /** Boxes are opened explicitly, or an overload of the user's method might take the box. */
  private static CodeBlock argument(Parameter parameter) {
    String group = parameter.group();
    return switch (parameter.argument()) {
      case TEXT -> group == null ? CodeBlock.of("text()") : CodeBlock.of("group($S)", group);
      case LEXEME -> CodeBlock.of("lexeme()");
      case INT -> number("(int) ", Integer.class, group);
      case LONG -> number("(long) ", Long.class, group);
      case DOUBLE -> number("(double) ", Double.class, group);
      case BIG_INTEGER -> number("", BigInteger.class, group);
      case BIG_DECIMAL -> number("", BigDecimal.class, group);
    };
  }

  private static CodeBlock number(String cast, Class<?> type, @Nullable String group) {
    return group == null
        ? CodeBlock.of("$LparseNumber($T.class)", cast, type)
        : CodeBlock.of("$LparseNumber($T.class, $S)", cast, type, group);
  }
}
