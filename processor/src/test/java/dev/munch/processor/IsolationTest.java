package dev.munch.processor;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import dev.munch.testing.Javac;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import org.junit.jupiter.api.Test;

/** Runs the processor as Gradle does: behind wrappers that note where each file comes from. */
class IsolationTest {
  private final List<String> origins = new ArrayList<>();

  @Test
  void eachFileHasItsLexerAsItsOneOrigin() {
    Compilation compilation =
        compile(
            "@Lexer enum A { @Token(\"a\") X } @Lexer sealed interface B {} @Token(\"b\") record R() implements B {}");
    assertThat(Javac.messages(compilation)).isEmpty();
    // Two scanners, two pages and one enum of kinds.
    assertThat(origins).containsExactly("[A]", "[A]", "[B]", "[B]", "[B]");
  }

  @Test
  void aRepeatedAnnotationIsReportedWithoutTheCompilersTrees() {
    assertThat(
            Javac.messages(compile("@Lexer enum A { @Token(\"a\") @Token(\"(\") X }")).toString())
        .contains("never closed");
  }

  @Test
  void theProcessorIsRegisteredAsIsolating() throws IOException {
    assertThat(
            Files.readAllLines(
                Path.of("target/classes/META-INF/gradle/incremental.annotation.processors")))
        .containsExactly(MunchProcessor.class.getName() + ",isolating");
  }

  private Compilation compile(String source) {
    Processor munch = new MunchProcessor();
    Processor wrapped =
        proxy(
            Processor.class,
            (self, method, arguments) ->
                method.getName().equals("init")
                    ? method.invoke(munch, wrap((ProcessingEnvironment) arguments[0]))
                    : method.invoke(munch, arguments));
    return Compiler.javac()
        .withProcessors(wrapped)
        .withOptions("-Amunch.report")
        .compile(Javac.file("Source", "import dev.munch.*; " + source));
  }

  private ProcessingEnvironment wrap(ProcessingEnvironment real) {
    Filer filer =
        proxy(
            Filer.class,
            (self, method, arguments) -> {
              origins.add(Arrays.toString((Element[]) arguments[arguments.length - 1]));
              return method.invoke(real.getFiler(), arguments);
            });
    return proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) ->
            method.getName().equals("getFiler") ? filer : method.invoke(real, arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            IsolationTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
