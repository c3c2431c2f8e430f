package dev.munch.processor;

import dev.munch.processor.declaration.Compilers;
import dev.munch.processor.declaration.Declaration;
import dev.munch.processor.declaration.DeclarationReader;
import dev.munch.processor.declaration.EnumSizes;
import dev.munch.processor.declaration.GroupUses;
import dev.munch.processor.declaration.Placement;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.report.ReportPage;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.source.SourceFile;
import dev.munch.processor.tables.TableWriter;
import dev.munch.processor.traps.UnfillableNumbers;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** The work of {@code MunchProcessor} over the rounds of one compilation. */
final class Rounds {
  static final String REPORT_OPTION = "munch.report";

  private final ProcessingEnvironment environment;
  private final @Nullable GradleBuild gradle;

  /** The lexers that wait for another processor's output. Elements do not outlive their round. */
  private final Set<Waiting> waiting = new LinkedHashSet<>();

  /** The names of the top-level types of all rounds so far. */
  private final Set<String> sources = new HashSet<>();

  private record Waiting(@Nullable String module, String type) {}

  /** If this is set, it receives each lexer without errors, and no code is generated. */
  private final @Nullable Consumer<LexerReader.Found> reader;

  Rounds(ProcessingEnvironment environment, @Nullable Consumer<LexerReader.Found> reader) {
    this.reader = reader;
    this.environment = environment;
    ProcessingEnvironment javac = Compilers.javac(environment);
    if (javac != null) {
      LocalLexers.watch(javac);
    }
    gradle = javac != null && Compilers.isGradle(environment) ? new GradleBuild(javac) : null;
  }

  void process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (Element root : round.getRootElements()) {
      sources.add(root.toString());
    }
    Reporter reporter = new Reporter(environment, sources);
    Set<TypeElement> lexers = new LinkedHashSet<>();
    for (Waiting lexer : waiting) {
      lexers.add(lookUp(lexer));
    }
    waiting.clear();
    Set<Element> annotated = new LinkedHashSet<>();
    for (TypeElement annotation : annotations) {
      annotated.addAll(round.getElementsAnnotatedWith(annotation));
    }
    for (Element element : annotated) {
      reporter.report(Placement.check(element));
      if (Placement.isLexer(element)) {
        lexers.add((TypeElement) element);
      }
    }
    for (TypeElement lexer : lexers) {
      process(lexer, round.processingOver(), reporter);
    }
  }

  private void process(TypeElement type, boolean lastRound, Reporter reporter) {
    Declaration declaration = DeclarationReader.read(type, environment);
    if (declaration.mayChange() && !lastRound) {
      ModuleElement module = environment.getElementUtils().getModuleOf(type);
      String moduleName = module == null ? null : module.getQualifiedName().toString();
      waiting.add(new Waiting(moduleName, type.getQualifiedName().toString()));
      return;
    }
    reporter.report(declaration.unresolved());
    reporter.report(reportable(declaration.errors()));
    try {
      generate(declaration, reporter);
    } catch (IOException e) {
      reporter.report(
          Finding.error(
              declaration.site(),
              "Cannot write the code for " + type.getSimpleName() + ": " + e.getMessage() + ".",
              "If a type of that name exists, rename it or set @Lexer(name = ...)."));
    } catch (OutOfMemoryError e) {
      reporter.report(
          Finding.error(
              declaration.site(),
              "The compiler ran out of memory building " + type.getSimpleName() + ".",
              "Lower maxStates to learn which rule is at fault, or give the compiler more heap."));
    }
  }

  private void generate(Declaration declaration, Reporter reporter) throws IOException {
    CompiledLexer lexer = CompiledLexer.compile(declaration.spec());
    List<Finding> findings = new ArrayList<>(lexer.findings());
    findings.addAll(GroupUses.check(declaration, lexer.rules()));
    findings.addAll(UnfillableNumbers.find(declaration, lexer.rules()));
    findings.addAll(EnumSizes.check(declaration, lexer.rules(), environment));
    findings.addAll(new UnreliableOrder(environment, sources, gradle).find(declaration, lexer));
    findings = reportable(findings);
    // With a rule or a definition missing, what is found about the others may be false.
    if (declaration.unresolved().isEmpty()) {
      reporter.report(findings);
    }
    boolean valid =
        findings.stream().noneMatch(Finding::isError)
            && declaration.errors().stream().noneMatch(Finding::isError)
            && declaration.unresolved().isEmpty();
    List<String> kinds = declaration.members().stream().map(Declaration.Member::kind).toList();
    if (reader != null) {
      if (valid) {

        reader.accept(new LexerReader.Found(kinds, declaration.unmatchedKind(), lexer));
      }
      return;
    }
    String tables =
        valid
            ? TableWriter.pack(
                lexer.rules(),
                lexer.minimal(),
                kinds,
                declaration.unmatchedKind(),
                declaration.endKind())
            : null;
    Filer filer = environment.getFiler();
    Element[] origins =
        gradle == null ? new Element[] {declaration.type()} : gradle.origins(declaration);
    // A faulty lexer still gets its classes. Otherwise each use of them would be one more error.
    for (SourceFile file : SourceFile.allFor(declaration, lexer.rules(), tables)) {
      write(filer.createSourceFile(file.name(), origins), file.text());
    }
    if (tables != null && wantsReport()) {
      Declaration.Names names = declaration.names();
      FileObject page =
          filer.createResource(
              StandardLocation.SOURCE_OUTPUT,
              names.packageName(),
              names.scanner() + ".html",
              origins);
      write(
          page,
          ReportPage.render(
              declaration.type().getQualifiedName().toString(),
              declaration.spec(),
              lexer,
              kinds,
              tables));
    }
  }

  private List<Finding> reportable(List<Finding> findings) {
    return findings.stream().filter(f -> gradle == null || !gradle.mayBeSuppressed(f)).toList();
  }

  private boolean wantsReport() {
    Map<String, String> options = environment.getOptions();
    return options.containsKey(REPORT_OPTION) && !"false".equals(options.get(REPORT_OPTION));
  }

  private static void write(FileObject file, String ascii) throws IOException {
    try (Writer writer = file.openWriter()) {
      writer.write(ascii);
    }
  }

  private TypeElement lookUp(Waiting lexer) {
    Elements elements = environment.getElementUtils();
    return lexer.module() == null
        ? elements.getTypeElement(lexer.type())
        : elements.getTypeElement(elements.getModuleElement(lexer.module()), lexer.type());
  }
}
