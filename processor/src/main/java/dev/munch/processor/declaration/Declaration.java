package dev.munch.processor.declaration;

import dev.munch.processor.rules.Finding;
import dev.munch.processor.rules.LexerSpec;
import dev.munch.processor.rules.RuleSpec;
import dev.munch.processor.rules.Site;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @Lexer} type, as read.
 *
 * @param type the annotated type
 * @param site its {@code @Lexer}
 * @param form which of the three forms it has
 * @param names what to call the generated types
 * @param members the token kinds, by ordinal
 * @param unmatchedKind the ordinal of the {@code @Unmatched} member, or {@link TableWriter#NO_KIND}
 * @param endKind the same for {@code @EndOfInput}
 * @param spec the rules
 * @param errors what is wrong with the type itself, warnings included
 * @param unresolved the errors to report if no later round supplies what is missing
 * @param mayChange whether a later round may read the type differently
 */
public record Declaration(
    TypeElement type,
    Site site,
    Form form,
    Names names,
    List<Member> members,
    int unmatchedKind,
    int endKind,
    LexerSpec spec,
    List<Finding> errors,
    List<Finding> unresolved,
    boolean mayChange) {

  /** Returns the call that a match of one of the rules leads to, if there is one. */
  public @Nullable Call callFor(RuleSpec rule) {
    if (!rule.action().isLexerSkip()) {
      for (Call call : members.get(rule.action().kind()).calls()) {
        if (call.serves(rule)) {
          return call;
        }
      }
    }
    return null;
  }

  /** What the tokens are declared as. */
  public enum Form {
    CONSTANTS,
    METHODS,
    RECORDS
  }

  /**
   * The names and visibility of the generated types.
   *
   * @param packageName their package, or ""
   * @param scanner the simple name of the scanner
   * @param kind the simple name of the enum of kinds, if one is generated
   * @param isPublic whether they are public
   * @param hidesUserMode whether the scanner's {@code Mode} would hide a type that has no other
   *     name, being in the unnamed package
   */
  public record Names(
      String packageName, String scanner, String kind, boolean isPublic, boolean hidesUserMode) {}

  /**
   * A constant, method or record.
   *
   * @param kind the name of its constant in the enum of kinds
   * @param element its declaration
   * @param annotations the annotations on that, and on a record's factories
   * @param calls how the scanner calls or builds it; none if it never does
   */
  public record Member(
      String kind, Element element, List<Annotation> annotations, List<Call> calls) {}

  /**
   * A call of a token's method or of its record's constructor, or the use of its constant.
   *
   * @param target the method, the record or the constant
   * @param parameters how to fill the parameters or components
   * @param result the type of what it gives
   * @param thrown the exceptions that it declares
   */
  public record Call(
      Element target, List<Parameter> parameters, TypeMirror result, List<TypeMirror> thrown) {
    /** Returns whether the rule is written on this call's target, and gives its kind. */
    public boolean serves(RuleSpec rule) {
      return !rule.isRecovery()
          && rule.site() instanceof ElementSite site
          && site.element().equals(target);
    }
  }

  /**
   * A parameter or a component.
   *
   * @param argument what it takes
   * @param group the name in its {@code @Group}, or null for the whole text
   */
  public record Parameter(ArgumentType argument, @Nullable String group) {}
}
