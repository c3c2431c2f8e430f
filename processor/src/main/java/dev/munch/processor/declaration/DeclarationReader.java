package dev.munch.processor.declaration;

import dev.munch.processor.declaration.Declaration.Form;
import dev.munch.processor.declaration.Declaration.Member;
import dev.munch.processor.declaration.Declaration.Names;
import dev.munch.processor.rules.Action;
import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.Limits;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.tables.TableWriter;
import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Reads a {@code @Lexer} type. It reads on past faults, so that one run reports them all. */
public final class DeclarationReader {
  private final TypeElement type;
  private final ProcessingEnvironment environment;
  private final List<Annotation> annotations;
  private final Annotation lexer;
  private final List<Finding> errors = new ArrayList<>();
  private final Unresolved unresolved = new Unresolved();

  private DeclarationReader(TypeElement type, ProcessingEnvironment environment) {
    this.type = type;
    this.environment = environment;
    this.annotations = Annotation.on(type);
    this.lexer = Annotation.named(annotations, Annotation.LEXER).get(0);
  }

  /** Reads a type for which {@link Placement#isLexer} holds. */
  public static Declaration read(TypeElement type, ProcessingEnvironment environment) {
    return new DeclarationReader(type, environment).read();
  }

  private Declaration read() {
    Form form = form();
    Names names = names();
    MemberReader reader = new MemberReader(lexer, names.kind(), errors, unresolved);
    List<TypeElement> ancestors = List.of();
    switch (form) {
      case CONSTANTS -> reader.addConstants();
      case RECORDS -> new SealedMembers(reader, type, environment).addAll();
      case METHODS -> {
        Ancestry ancestry = new Ancestry(type, environment);
        new MethodMembers(reader, ancestry, environment.getTypeUtils()).addAll(type);
        ancestors = ancestry.ancestors();
      }
    }
    List<Member> members = reader.members();
    int unmatchedKind = marked(members, Annotation.UNMATCHED);
    int endKind = marked(members, Annotation.END_OF_INPUT);
    if (endKind != TableWriter.NO_KIND) {
      requireOnlyMark(members.get(endKind));
    }
    LexerSpec spec =
        new LexerSpec(
            rules(members),
            new DefinitionReader(errors, unresolved).read(lexer, ancestors),
            inheritances(ancestors),
            limits(),
            lexer.get("skipByteOrderMark", Boolean.class, true));
    if (spec.rules().isEmpty() && errors.isEmpty() && unresolved.errors().isEmpty()) {
      errors.add(
          Finding.error(
              lexer.site(),
              type.getSimpleName() + " has no rule.",
              "Put @Token on its " + form.name().toLowerCase(Locale.ROOT) + "."));
    }
    return new Declaration(
        type,
        lexer.site(),
        form,
        names,
        members,
        unmatchedKind,
        endKind,
        spec,
        List.copyOf(errors),
        unresolved.errors(),
        unresolved.mayChange());
  }

  private Form form() {
    if (type.getKind() == ElementKind.ENUM) {
      return Form.CONSTANTS;
    }
    return Placement.isSealedInterface(type) ? Form.RECORDS : Form.METHODS;
  }

  private Names names() {
    Elements elements = environment.getElementUtils();
    List<Element> nesting = Placement.nesting(type);
    StringJoiner stem = new StringJoiner("_");
    boolean isPublic = true;
    for (Element element : nesting) {
      stem.add(element.getSimpleName());
      isPublic &= element.getModifiers().contains(Modifier.PUBLIC);
    }
    String scanner = lexer.string("name");
    boolean taken = scanner.equals("Mode") || nesting.get(0).getSimpleName().contentEquals(scanner);
    if (!scanner.isEmpty()
        && (taken || !SourceVersion.isIdentifier(scanner) || SourceVersion.isKeyword(scanner))) {
      errors.add(
          Finding.error(
              lexer.site().attribute("name"),
              Notation.quote(scanner) + " cannot name the scanner.",
              "Give an unused class name without a package, such as " + stem + "Scanner."));
      scanner = "";
    }
    String packageName = elements.getPackageOf(type).getQualifiedName().toString();
    return new Names(
        packageName,
        scanner.isEmpty() ? stem + "Scanner" : scanner,
        stem + "Kind",
        isPublic,
        packageName.isEmpty() && hasTypeNamedMode(elements));
  }

  private boolean hasTypeNamedMode(Elements elements) {
    // Without a module to look in, javac searches every module of the JDK.
    ModuleElement module = elements.getModuleOf(type);
    return (module == null
            ? elements.getTypeElement("Mode")
            : elements.getTypeElement(module, "Mode"))
        != null;
  }

  /** Returns the ordinal of the one member that has the marker. */
  private int marked(List<Member> members, String marker) {
    int found = TableWriter.NO_KIND;
    for (int kind = 0; kind < members.size(); kind++) {
      for (Annotation mark : Annotation.named(members.get(kind).annotations(), marker)) {
        if (found == TableWriter.NO_KIND) {
          found = kind;
        } else {
          errors.add(
              Finding.error(
                  mark.site(),
                  "@%s is on %s already."
                      .formatted(
                          mark.type().getSimpleName(),
                          members.get(found).element().getSimpleName()),
                  "A lexer can have only one: remove the other."));
        }
      }
    }
    return found;
  }

  private void requireOnlyMark(Member end) {
    List<Annotation> marks = Annotation.ofToken(end.annotations());
    if (marks.size() > 1) {
      errors.add(
          Finding.error(
              marks.get(0).site(),
              "%s has both @EndOfInput and @%s, so a parser could not tell where the input ends."
                  .formatted(end.element().getSimpleName(), marks.get(0).type().getSimpleName()),
              "Give the end of input a kind of its own."));
    }
  }

  private List<RuleSpec> rules(List<Member> members) {
    List<RuleSpec> rules = new ArrayList<>();
    if (lexer.isResolved(unresolved)) {
      for (AnnotationValue regex : lexer.values("skip")) {
        rules.add(skipRule(regex));
      }
    }
    for (int kind = 0; kind < members.size(); kind++) {
      for (Annotation token : Annotation.named(members.get(kind).annotations(), Annotation.TOKEN)) {
        RuleSpec rule =
            token.isResolved(unresolved)
                ? TokenReader.read(token, kind, lexer.flag("ignoreCase"), errors)
                : null;
        if (rule != null) {
          rules.add(rule);
        }
      }
    }
    return List.copyOf(rules);
  }

  private RuleSpec skipRule(AnnotationValue value) {
    String regex = String.valueOf(value.getValue());
    return new RuleSpec(
        "the skip rule " + Notation.quote(regex, 30),
        regex,
        false,
        "",
        lexer.flag("ignoreCase"),
        0,
        List.of(RuleSpec.DEFAULT_MODE),
        Action.SKIP,
        lexer.site().at(value));
  }

  private List<LexerSpec.Inheritance> inheritances(List<TypeElement> ancestors) {
    List<Annotation> all = new ArrayList<>(annotations);
    for (TypeElement ancestor : ancestors) {
      all.addAll(Annotation.on(ancestor, lexer.site()));
    }
    List<LexerSpec.Inheritance> inheritances = new ArrayList<>();
    for (Annotation inherit : Annotation.named(all, Annotation.INHERIT)) {
      if (inherit.isResolved(unresolved)) {
        inheritances.add(
            new LexerSpec.Inheritance(
                inherit.string("mode"), inherit.string("from"), inherit.site()));
      }
    }
    return List.copyOf(inheritances);
  }

  private Limits limits() {
    int maxStates = lexer.get("maxStates", Integer.class, Limits.DEFAULT.maxStates());
    if (maxStates > 0) {
      return new Limits(maxStates);
    }
    errors.add(
        Finding.error(
            lexer.site().attribute("maxStates"),
            "maxStates is " + maxStates + ".",
            "Give a positive number, or remove it for the default of 100000."));
    return Limits.DEFAULT;
  }
}
