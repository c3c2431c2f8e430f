package dev.munch.processor.source;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.munch.processor.declaration.Declaration;
import dev.munch.processor.declaration.Declaration.Call;
import dev.munch.processor.declaration.Declaration.Member;
import dev.munch.processor.declaration.Declaration.Parameter;
import dev.munch.processor.rules.RuleSet;
import dev.munch.processor.tables.TableWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The methods that hand a token to the user's code: accept and scanAll, or value and values. */
final class Actions {
  /** Linters dislike Java 8's switch, and cannot know which groups always take part. */
  private static final AnnotationSpec UNLINTED =
      AnnotationSpec.builder(SuppressWarnings.class).addMember("value", "$S", "all").build();

  private final Declaration lexer;
  private final ClassName kind;
  private final RuleSet rules;

  /** The members that the scanner can call or build. */
  private final List<Member> callable = new ArrayList<>();

  private Actions(Declaration lexer, RuleSet rules, ClassName kind) {
    this.rules = rules;
    this.lexer = lexer;
    this.kind = kind;
    for (Member member : lexer.members()) {
      if (!member.calls().isEmpty() && hasAllTypes()) {
        callable.add(member);
      }
    }
  }

  /** A missing generic type has no name that could be written, even into a stand-in. */
  private boolean hasAllTypes() {
    return lexer.unresolved().isEmpty();
  }

  static List<MethodSpec> of(Declaration lexer, RuleSet rules, ClassName kind) {
    Actions actions = new Actions(lexer, rules, kind);
    return switch (lexer.form()) {
      case CONSTANTS -> List.of();
      case METHODS -> List.of(actions.accept(), actions.scanAll());
      case RECORDS ->
          actions.hasFactory()
              ? List.of(actions.value(), actions.values(), located())
              : List.of(actions.value(), actions.values());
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
    return method.addAnnotation(UNLINTED).returns(result).addCode(dispatch(returns)).build();
  }

  private MethodSpec scanAll() {
    MethodSpec.Builder method = withHandler("scanAll", "Calls the method of each remaining token.");
    method.beginControlFlow("while (next() != $L)", endOfInput()).addStatement("accept(handler)");
    method.endControlFlow();
    if (lexer.endKind() != TableWriter.NO_KIND) {
      method.addComment("The end of input has a method too.").addStatement("accept(handler)");
    }
    return method.build();
  }

  private MethodSpec value() {
    return MethodSpec.methodBuilder("value")
        .addAnnotation(UNLINTED)
        .addModifiers(Modifier.PUBLIC)
        .addJavadoc("Builds the value of the current token.\n\n@return its record or constant\n")
        .returns(ClassName.get(lexer.type()))
        .addCode(dispatch(true))
        .build();
  }

  /** Not a map over stream(), which would count lines, and in parallel run ahead of value(). */
  private MethodSpec values() {
    TypeName value = ClassName.get(lexer.type());
    MethodSpec tryAdvance =
        MethodSpec.methodBuilder("tryAdvance")
            .addAnnotation(Override.class)
            .addModifiers(Modifier.PUBLIC)
            .returns(boolean.class)
            .addParameter(generic(Consumer.class, WildcardTypeName.supertypeOf(value)), "action")
            .beginControlFlow("if (next() == $L)", endOfInput())
            .addStatement("return false")
            .endControlFlow()
            .addStatement("action.accept(value())")
            .addStatement("return true")
            .build();
    TypeSpec remaining =
        TypeSpec.anonymousClassBuilder("$T.MAX_VALUE, $T.ORDERED", Long.class, Spliterator.class)
            .superclass(generic(Spliterators.AbstractSpliterator.class, value))
            .addMethod(tryAdvance)
            .build();
    return MethodSpec.methodBuilder("values")
        .addModifiers(Modifier.PUBLIC)
        .addJavadoc("Reads the remaining tokens. The stream advances this scanner, and closing it")
        .addJavadoc(" closes this.\n\n@return their values, without the end of input\n")
        .returns(generic(Stream.class, value))
        .addCode("$T remaining = $L;\n", generic(Spliterator.class, value), remaining)
        .addStatement(
            "return $T.stream(remaining, false).onClose(this::close)", StreamSupport.class)
        .build();
  }

  private static TypeName generic(Class<?> type, TypeName argument) {
    return ParameterizedTypeName.get(ClassName.get(type), argument);
  }

  /** Returns what next() gives at the end. */
  private CodeBlock endOfInput() {
    return lexer.endKind() == TableWriter.NO_KIND
        ? CodeBlock.of("null")
        : CodeBlock.of("$T.$L", kind, lexer.members().get(lexer.endKind()).kind());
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
    return member.calls().get(0);
  }

  private CodeBlock dispatch(boolean returns) {
    CodeBlock refusal =
        CodeBlock.of("throw new $T($S);\n", IllegalStateException.class, "This kind has no rule.");
    if (callable.isEmpty()) {
      return refusal;
    }
    CodeBlock.Builder code = CodeBlock.builder().beginControlFlow("switch (requireKind())");
    for (Member member : callable) {
      code.add("case $L:\n$>", member.kind());
      for (Call other : member.calls().subList(1, member.calls().size())) {
        code.beginControlFlow("if ($L)", matchedBy(other));
        code.add(statement(other, returns)).endControlFlow();
      }
      code.add("$L$<", statement(callOf(member), returns));
    }
    return code.add("default:\n$>$L$<", refusal).endControlFlow().build();
  }

  /** Returns the test for the rules of one of a record's several factories. */
  private String matchedBy(Call call) {
    StringJoiner test = new StringJoiner(" || ").setEmptyValue("false");
    for (int rule = 0; rule < rules.rules().size(); rule++) {
      if (call.serves(rules.rules().get(rule).spec())) {
        test.add("matchedRule() == " + rule);
      }
    }
    return test.toString();
  }

  private static CodeBlock statement(Call call, boolean returns) {
    Element target = call.target();
    CodeBlock arguments =
        call.parameters().stream().map(Actions::argument).collect(CodeBlock.joining(", "));
    if (target instanceof TypeElement type) {
      return CodeBlock.of("return new $T($L);\n", ClassName.get(type), arguments);
    }
    Name name = target.getSimpleName();
    if (!target.getModifiers().contains(Modifier.STATIC)) {
      return CodeBlock.of(
          returns ? "return handler.$L($L);\n" : "handler.$L($L);\nreturn;\n", name, arguments);
    }
    ClassName owner = ClassName.get((TypeElement) requireNonNull(target.getEnclosingElement()));
    if (target.getKind() == ElementKind.ENUM_CONSTANT) {
      return CodeBlock.of("return $T.$L;\n", owner, name);
    }
    return CodeBlock.builder()
        .beginControlFlow("try")
        .addStatement("return $T.$L($L)", owner, name, arguments)
        .nextControlFlow("catch ($T e)", IllegalArgumentException.class)
        .addStatement("throw located(e)")
        .endControlFlow()
        .build();
  }

  private boolean hasFactory() {
    return callable.stream()
        .flatMap(member -> member.calls().stream())
        .anyMatch(call -> call.target().getKind() == ElementKind.METHOD);
  }

  /** Returns the method that turns a factory's refusal into an error at the token. */
  private static MethodSpec located() {
    ClassName exception = ClassName.get("dev.munch", "LexException");
    return MethodSpec.methodBuilder("located")
        .addModifiers(Modifier.PRIVATE)
        .returns(exception)
        .addParameter(IllegalArgumentException.class, "cause")
        .addStatement("$T problem = cause.getMessage()", String.class)
        .addStatement(
            "$T error = error(problem != null ? problem : $S + describe(kind()) + $S)",
            exception,
            "this is not valid as ",
            ".")
        .addStatement("error.initCause(cause)")
        .addStatement("return error")
        .build();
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
