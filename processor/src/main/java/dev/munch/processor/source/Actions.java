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
import java.util.function.Function;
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

  /** With the calls for arguments, this stays under the 8,000 bytes that HotSpot will compile. */
  private static final int CALLS_PER_METHOD = 300;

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

  /**
   * A missing generic type has no name that could be written, even into a faulty lexer's scanner.
   */
  private boolean hasAllTypes() {
    return lexer.unresolved().isEmpty();
  }

  static List<MethodSpec> of(Declaration lexer, RuleSet rules, ClassName kind) {
    Actions actions = new Actions(lexer, rules, kind);
    List<MethodSpec> methods = new ArrayList<>();
    switch (lexer.form()) {
      case CONSTANTS -> {}
      case METHODS -> {
        methods.addAll(actions.accept());
        methods.add(actions.scanAll());
      }
      case RECORDS -> {
        methods.addAll(actions.value());
        methods.add(actions.values());
        if (actions.hasFactory()) {
          methods.add(located());
        }
      }
    }
    return methods;
  }

  private List<MethodSpec> accept() {
    TypeName result =
        callable.isEmpty() ? TypeName.VOID : TypeName.get(callOf(callable.get(0)).result());
    boolean returns = !result.equals(TypeName.VOID);
    return dispatch(
        "accept",
        "handler",
        returns,
        name -> {
          MethodSpec.Builder method = withHandler(name, "Calls the method of the current token.");
          if (returns) {
            method.addJavadoc("@return what that method returns\n");
          }
          return method.returns(result);
        });
  }

  private MethodSpec scanAll() {
    MethodSpec.Builder method = withHandler("scanAll", "Calls the method of each remaining token.");
    method.addModifiers(Modifier.PUBLIC);
    method.beginControlFlow("while (next() != $L)", endOfInput()).addStatement("accept(handler)");
    method.endControlFlow();
    if (lexer.endKind() != TableWriter.NO_KIND) {
      method.addComment("The end of input has a method too.").addStatement("accept(handler)");
    }
    return method.build();
  }

  private List<MethodSpec> value() {
    return dispatch(
        "value",
        "",
        /* returns= */ true,
        name ->
            MethodSpec.methodBuilder(name)
                .addJavadoc("Builds the value of the current token.\n\n")
                .addJavadoc("@return its record or constant\n")
                .returns(ClassName.get(lexer.type())));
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
    MethodSpec.Builder method = MethodSpec.methodBuilder(name).addJavadoc("$L\n\n", summary);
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

  /**
   * Returns the public method that switches on the current kind. A large switch goes on in private
   * methods, since the JVM limits a method's size.
   */
  private List<MethodSpec> dispatch(
      String name, String argument, boolean returns, Function<String, MethodSpec.Builder> header) {
    List<List<CodeBlock>> parts = cases(returns);
    List<MethodSpec> methods = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      CodeBlock otherwise =
          part + 1 < parts.size()
              ? CodeBlock.of("$L$L$L($L);\n", returns ? "return " : "", name, part + 2, argument)
              : CodeBlock.of(
                  "throw new $T($S);\n", IllegalStateException.class, "This kind has no rule.");
      MethodSpec.Builder method =
          header
              .apply(part == 0 ? name : name + (part + 1))
              .addModifiers(part == 0 ? Modifier.PUBLIC : Modifier.PRIVATE)
              .addAnnotation(UNLINTED);
      if (callable.isEmpty()) {
        method.addCode(otherwise);
      } else {
        // A switch on the enum itself would need a table that is filled by one more large method.
        method.beginControlFlow("switch (requireKind().ordinal())");
        parts.get(part).forEach(method::addCode);
        method.addCode("default:\n$>$L$<", otherwise).endControlFlow();
      }
      methods.add(method.build());
    }
    return methods;
  }

  /** Returns the cases of the switch, in one list for each method. */
  private List<List<CodeBlock>> cases(boolean returns) {
    List<List<CodeBlock>> parts = new ArrayList<>(List.of(new ArrayList<>()));
    int size = 0;
    for (int ordinal = 0; ordinal < lexer.members().size() && hasAllTypes(); ordinal++) {
      Member member = lexer.members().get(ordinal);
      if (member.calls().isEmpty()) {
        continue;
      }
      if (size >= CALLS_PER_METHOD) {
        parts.add(new ArrayList<>());
        size = 0;
      }
      CodeBlock.Builder code =
          CodeBlock.builder().add("case $L: // $L\n$>", ordinal, member.kind());
      for (Call other : member.calls().subList(1, member.calls().size())) {
        code.beginControlFlow("if ($L)", matchedBy(other));
        code.add(statement(other, returns)).endControlFlow();
      }
      parts.get(parts.size() - 1).add(code.add("$L$<", statement(callOf(member), returns)).build());
      for (Call call : member.calls()) {
        size += 1 + call.parameters().size();
      }
    }
    return parts;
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

  /** A number is unboxed explicitly, or an overload of the user's method might be chosen. */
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
