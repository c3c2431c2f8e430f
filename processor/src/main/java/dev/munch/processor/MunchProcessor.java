package dev.munch.processor;

import com.google.auto.service.AutoService;
import dev.munch.processor.declaration.Annotation;
import dev.munch.processor.declaration.Declaration;
import dev.munch.processor.declaration.DeclarationReader;
import dev.munch.processor.declaration.GroupUses;
import dev.munch.processor.declaration.Placement;
import dev.munch.processor.pipeline.CompiledLexer;
import dev.munch.processor.report.ReportPage;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.source.SourceFile;
import dev.munch.processor.tables.TableWriter;
import dev.munch.processor.traps.OldRelease;
import dev.munch.processor.traps.UnfillableNumbers;
import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.FileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/** Generates a scanner for each type that is annotated with {@code @Lexer}. */
@AutoService(Processor.class)
public final class MunchProcessor extends AbstractProcessor {
  private static final String REPORT_OPTION = "munch.report";

  /** The lexers that wait for another processor's output. Elements do not outlive their round. */
  private final Set<Waiting> waiting = new LinkedHashSet<>();

  /** The names of the top-level types of all rounds so far. */
  private final Set<String> sources = new HashSet<>();

  private record Waiting(@Nullable String module, String type) {}

  /** Called by the compiler. */
  public MunchProcessor() {}

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    if (Reporter.hasTrees(environment)) {
      LocalLexers.watch(environment);
    }
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return Annotation.ALL_TYPES;
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(REPORT_OPTION);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they fail a build with -Xlint -Werror.
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (Element root : round.getRootElements()) {
      sources.add(root.toString());
    }
    Reporter reporter = new Reporter(processingEnv, sources);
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
    return true;
  }

  private void process(TypeElement type, boolean lastRound, Reporter reporter) {
    Declaration declaration = DeclarationReader.read(type, processingEnv);
    if (!declaration.unresolved().isEmpty() && !lastRound) {
      ModuleElement module = processingEnv.getElementUtils().getModuleOf(type);
      String moduleName = module == null ? null : module.getQualifiedName().toString();
      waiting.add(new Waiting(moduleName, type.getQualifiedName().toString()));
      return;
    }
    reporter.report(declaration.unresolved());
    reporter.report(declaration.errors());
    reporter.report(OldRelease.find(declaration, processingEnv.getSourceVersion()));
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
    List<Finding> groupErrors = GroupUses.check(declaration, lexer.rules());
    // With a rule or a definition missing, what is found about the others may be false.
    if (declaration.unresolved().isEmpty()) {
      reporter.report(lexer.findings());
      reporter.report(groupErrors);
      reporter.report(UnfillableNumbers.find(declaration, lexer.rules()));
    }
    boolean sound =
        !lexer.hasErrors()
            && groupErrors.isEmpty()
            && declaration.errors().stream().noneMatch(Finding::isError)
            && declaration.unresolved().isEmpty();
    String tables =
        sound
            ? TableWriter.pack(
                lexer.rules(), lexer.minimal(), declaration.unmatchedKind(), declaration.endKind())
            : null;
    Filer filer = processingEnv.getFiler();
    // A faulty lexer still gets its classes, or each use of them would be one more error.
    for (SourceFile file : SourceFile.allFor(declaration, lexer.rules().modes(), tables)) {
      write(filer.createSourceFile(file.name(), declaration.type()), file.text());
    }
    if (tables != null && wantsReport()) {
      Declaration.Names names = declaration.names();
      List<String> kinds = declaration.members().stream().map(Declaration.Member::kind).toList();
      FileObject page =
          filer.createResource(
              StandardLocation.SOURCE_OUTPUT,
              names.packageName(),
              names.scanner() + ".html",
              declaration.type());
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

  private boolean wantsReport() {
    Map<String, String> options = processingEnv.getOptions();
    return options.containsKey(REPORT_OPTION) && !"false".equals(options.get(REPORT_OPTION));
  }

  private static void write(FileObject file, String ascii) throws IOException {
    try (Writer writer = file.openWriter()) {
      writer.write(ascii);
    }
  }

  private TypeElement lookUp(Waiting lexer) {
    Elements elements = processingEnv.getElementUtils();
    return lexer.module() == null
        ? elements.getTypeElement(lexer.type())
        : elements.getTypeElement(elements.getModuleElement(lexer.module()), lexer.type());
  }
}
