package dev.munch.importer.jflex;

import static com.google.common.truth.Truth.assertThat;

import dev.munch.LexException;
import dev.munch.TokenScanner;
import dev.munch.importer.Enums;
import dev.munch.importer.model.ImportedLexer;
import dev.munch.testing.Javac;
import java.io.Reader;
import java.io.StringReader;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;

/** Compiles the scanners of both tools in one run of the compiler, and drives them alike. */
final class Scanners {
  /** What stands for text that no rule matches. */
  static final String UNMATCHED = "!";

  /** One scanner on one text. */
  interface Run {
    void begin(String state) throws ReflectiveOperationException;

    /** Returns the next kind, {@link #UNMATCHED}, or "null" at the end. */
    String next() throws ReflectiveOperationException;

    String text() throws ReflectiveOperationException;

    long start() throws ReflectiveOperationException;

    String state() throws ReflectiveOperationException;
  }

  private final List<JavaFileObject> sources = new ArrayList<>();
  private ClassLoader loader = Scanners.class.getClassLoader();
  private String anyClass = "";

  void add(String name, String source) {
    sources.add(Javac.file(name, source));
    anyClass = name;
  }

  void add(String name, ImportedLexer lexer) {
    add(name, Enums.source(lexer, name));
  }

  /** Compiles what was added, which must draw no warning. */
  void compile() throws ClassNotFoundException {
    loader = Javac.load(Javac.compile(sources), anyClass).getClassLoader();
    assertThat(loader).isNotSameInstanceAs(Scanners.class.getClassLoader());
  }

  /** Starts a scanner of JFlex's, which needs {@code %public} and {@code %char}. */
  Run jflex(String name, List<String> states, String text) throws ReflectiveOperationException {
    Class<?> type = loader.loadClass(name);
    Object scanner = type.getConstructor(Reader.class).newInstance(new StringReader(text));
    Field offset = type.getDeclaredField("yychar");
    offset.setAccessible(true);
    return new Run() {
      @Override
      public void begin(String state) throws ReflectiveOperationException {
        type.getMethod("yybegin", int.class).invoke(scanner, type.getField(state).get(null));
      }

      @Override
      public String next() throws ReflectiveOperationException {
        try {
          return String.valueOf(type.getMethod("yylex").invoke(scanner));
        } catch (InvocationTargetException e) {
          assertThat(e).hasCauseThat().hasMessageThat().contains("could not match input");
          return UNMATCHED;
        }
      }

      @Override
      public String text() throws ReflectiveOperationException {
        return (String) type.getMethod("yytext").invoke(scanner);
      }

      @Override
      public long start() throws ReflectiveOperationException {
        return offset.getLong(scanner);
      }

      @Override
      public String state() throws ReflectiveOperationException {
        Object number = type.getMethod("yystate").invoke(scanner);
        for (String state : states) {
          if (type.getField(state).get(null).equals(number)) {
            return state;
          }
        }
        throw new AssertionError(number);
      }
    };
  }

  /** Starts the scanner of an imported enum. */
  Run munch(String name, String text) throws ReflectiveOperationException {
    Class<?> type = loader.loadClass(name + "Scanner");
    var scanner = (TokenScanner<?>) type.getMethod("of", CharSequence.class).invoke(null, text);
    return new Run() {
      @Override
      public void begin(String state) throws ReflectiveOperationException {
        if (type.getClasses().length == 0) {
          assertThat(state).isEqualTo(Spec.INITIAL);
          return;
        }
        Method mode = type.getMethod("mode");
        String wanted = state.equals(Spec.INITIAL) ? "DEFAULT" : state;
        Object constant =
            Stream.of(mode.getReturnType().getEnumConstants())
                .filter(each -> each.toString().equals(wanted))
                .findAny()
                .orElseThrow();
        type.getMethod("setMode", mode.getReturnType()).invoke(scanner, constant);
      }

      @Override
      public String next() {
        try {
          return String.valueOf(scanner.next());
        } catch (LexException e) {
          return UNMATCHED;
        }
      }

      @Override
      public String text() {
        return scanner.text();
      }

      @Override
      public long start() {
        return scanner.start();
      }

      @Override
      public String state() throws ReflectiveOperationException {
        return type.getClasses().length == 0
            ? Spec.INITIAL
            : type.getMethod("mode").invoke(scanner).toString().replace("DEFAULT", Spec.INITIAL);
      }
    };
  }
}
