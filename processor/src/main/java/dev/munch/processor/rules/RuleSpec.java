package dev.munch.processor.rules;

import dev.munch.processor.unicode.Notation;
import java.util.ArrayList;
import java.util.List;

/**
 * One {@code @Token}, or one regex of {@code @Lexer(skip)}, unchecked.
 *
 * @param name what messages call the rule
 * @param text the regex or the literal
 * @param literal whether the text is a literal
 * @param except the regex of strings to leave out, or ""
 * @param followedBy the regex of the context that is matched and given back, or ""
 * @param until the regex of the closer, or ""
 * @param recover the regex of a malformed token, or ""
 * @param label what a scanner's messages call the rule's kind, or ""
 * @param ignoreCase whether to fold case
 * @param priority breaks ties
 * @param modes the names of the modes in which the rule applies
 * @param action what a match does
 * @param site the annotation
 */
public record RuleSpec(
    String name,
    String text,
    boolean literal,
    String except,
    String followedBy,
    String until,
    String recover,
    String label,
    boolean ignoreCase,
    int priority,
    List<String> modes,
    Action action,
    Site site) {

  /** The mode in which every scanner starts. */
  public static final String DEFAULT_MODE = "DEFAULT";

  /** Makes a rule without a recover or a label. */
  public RuleSpec(
      String name,
      String text,
      boolean literal,
      String except,
      String followedBy,
      String until,
      boolean ignoreCase,
      int priority,
      List<String> modes,
      Action action,
      Site site) {
    this(
        name,
        text,
        literal,
        except,
        followedBy,
        until,
        "",
        "",
        ignoreCase,
        priority,
        modes,
        action,
        site);
  }

  /** Makes a rule whose token ends where its match does. */
  public RuleSpec(
      String name,
      String text,
      boolean literal,
      String except,
      boolean ignoreCase,
      int priority,
      List<String> modes,
      Action action,
      Site site) {
    this(name, text, literal, except, "", "", ignoreCase, priority, modes, action, site);
  }

  /** Returns the extra rule that this one's {@code recover} stands for. */
  public RuleSpec recovery() {
    Action recovers =
        new Action(action.kind(), Action.Outcome.RECOVER, action.modeChange(), action.mode());
    return new RuleSpec(
        name + "'s recover", recover, false, "", ignoreCase, priority, modes, recovers, site);
  }

  /** Returns whether this was not declared, but stands for another rule's {@code recover}. */
  public boolean isRecovery() {
    return action.outcome() == Action.Outcome.RECOVER;
  }

  /** Returns the attributes that differ from their defaults, in words, with all text quoted. */
  public List<String> options() {
    List<String> options = new ArrayList<>();
    if (ignoreCase) {
      options.add("ignoreCase");
    }
    if (priority != 0) {
      options.add("priority " + priority);
    }
    addRegex(options, "except", except);
    addRegex(options, "followedBy", followedBy);
    addRegex(options, "until", until);
    addRegex(options, "recover", recover);
    if (!label.isEmpty()) {
      options.add("label " + Notation.quote(label));
    }
    if (!modes.equals(List.of(DEFAULT_MODE))) {
      StringBuilder in = new StringBuilder("in");
      for (String mode : modes) {
        in.append(' ').append(Notation.quote(mode));
      }
      options.add(in.toString());
    }
    switch (action.outcome()) {
      case TOKEN -> {}
      case SKIP -> options.add("skip");
      case MORE -> options.add("more");
      case RECOVER -> options.add("unmatched");
    }
    switch (action.modeChange()) {
      case NONE -> {}
      case PUSH -> options.add("push " + Notation.quote(action.mode()));
      case POP -> options.add("pop");
      case GO_TO -> options.add("goTo " + Notation.quote(action.mode()));
    }
    return options;
  }

  /** Returns the name with what the rule matches, to tell apart a kind's rules in one mode. */
  public String title() {

    return (action.isLexerSkip() ? "skip" : name)
        + " "
        + (literal ? Notation.quote(text, 30) : "/" + Notation.visible(text, 30) + "/")
        + (followedBy.isEmpty() ? "" : " followed by /" + Notation.visible(followedBy, 30) + "/");
  }

  /** Returns where the regex or the literal was written. */
  public Site textSite() {
    return site.attribute(isRecovery() ? "recover" : literal ? "literal" : "value");
  }

  private static void addRegex(List<String> options, String attribute, String regex) {
    if (!regex.isEmpty()) {
      options.add(attribute + " " + Notation.quote(regex, 80));
    }
  }
}
