package dev.munch.antlr;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNConfig;
import org.antlr.v4.runtime.atn.ATNConfigSet;
import org.antlr.v4.runtime.atn.LexerATNConfig;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.LexerAction;
import org.antlr.v4.runtime.atn.LexerActionExecutor;
import org.antlr.v4.runtime.atn.LexerIndexedCustomAction;
import org.antlr.v4.runtime.atn.OrderedATNConfigSet;
import org.antlr.v4.runtime.atn.PredicateTransition;
import org.antlr.v4.runtime.atn.PredictionContext;
import org.antlr.v4.runtime.atn.RuleStopState;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.runtime.dfa.DFA;
import org.jspecify.annotations.Nullable;

/**
 * Computes the DFA states of one mode with ANTLR's own simulator, which takes every predicate as
 * true when it has no lexer to ask.
 *
 * <p>ANTLR numbers the rules of a mode, calls them alternatives, and steps each one independently
 * of the others. So a rule that has passed no predicate has exactly the configurations that it will
 * have at run time. A rule that has passed one is <em>guarded</em>: it has those configurations and
 * perhaps more. Hence, if the longest match here is by a rule that is not guarded, it is ANTLR's
 * match whatever the predicates say.
 */
final class Stepper extends LexerATNSimulator {
  /**
   * A state of the DFA.
   *
   * @param configs ANTLR's configurations, in the order of their priority
   * @param guarded those of their alternatives that have passed a predicate
   */
  record State(int mode, ATNConfigSet configs, BitSet guarded) {
    /** Returns the configuration that wins if the token ends here, or null if none has matched. */
    @Nullable LexerATNConfig winner() {
      for (ATNConfig config : configs) {
        if (config.state instanceof RuleStopState) {
          return (LexerATNConfig) config;
        }
      }
      return null;
    }
  }

  /** The simulator wants a stream, but only for the offsets of actions, which are not used. */
  private final CharStream noInput = CharStreams.fromString("");

  /** The alternatives that are guarded after the step that is being taken. */
  private final BitSet guarded = new BitSet();

  /** The alternatives in which a lazy loop has been entered, in any step so far. */
  private final BitSet lazy = new BitSet();

  Stepper(ATN atn, int mode) {
    super(atn, new DFA[0], null);
    this.mode = mode;
  }

  /** Returns the start state, or null if every token is left to ANTLR. */
  @Nullable State start() {
    guarded.clear();
    return stateOf(computeStartState(noInput, atn.modeToStartState.get(mode)));
  }

  /** Returns where a code point leads, or null if a token that gets there is left to ANTLR. */
  @Nullable State next(State from, int codePoint) {
    guarded.clear();
    guarded.or(from.guarded());
    ATNConfigSet reach = new OrderedATNConfigSet();
    getReachableConfigSet(noInput, from.configs(), reach, codePoint);
    return stateOf(reach);
  }

  @Override
  protected @Nullable LexerATNConfig getEpsilonTarget(
      CharStream input,
      LexerATNConfig config,
      Transition transition,
      ATNConfigSet configs,
      boolean speculative,
      boolean treatEofAsEpsilon) {
    if (transition instanceof PredicateTransition) {
      guarded.set(config.alt);
    }
    if (config.hasPassedThroughNonGreedyDecision()) {
      lazy.set(config.alt);
    }
    return super.getEpsilonTarget(
        input, config, transition, configs, speculative, treatEofAsEpsilon);
  }

  private @Nullable State stateOf(ATNConfigSet configs) {
    BitSet alive = new BitSet();
    for (ATNConfig config : configs) {
      alive.set(config.alt);
      // A match ends the rule's lazy loops, which go on at run time if its predicate is false.
      boolean cutsLazyLoop =
          config.state instanceof RuleStopState && guarded.get(config.alt) && lazy.get(config.alt);
      if (cutsLazyLoop || isNested(config.context) || hasMidRuleAction((LexerATNConfig) config)) {
        return null;
      }
    }
    BitSet stillGuarded = (BitSet) guarded.clone();
    stillGuarded.and(alive);
    // Where only guarded rules are alive, ANTLR may have stopped. To read on could take quadratic
    // time: each token would be followed to the end of a long match that a predicate forbids.
    if (stillGuarded.equals(alive)) {
      return null;
    }
    configs.hasSemanticContext = false;
    configs.setReadonly(true);
    return new State(mode, configs, stillGuarded);
  }

  /** Returns whether one call is twice on the stack. No DFA can follow a recursion to any depth. */
  private static boolean isNested(PredictionContext stack) {
    Set<Integer> returns = new HashSet<>();
    // The stacks of a lexer are never merged, so each frame has one parent.
    for (PredictionContext frame = stack; !frame.isEmpty(); frame = frame.getParent(0)) {
      if (!returns.add(frame.getReturnState(0))) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether an action needs its offset in the token, which a DFA does not keep. */
  private static boolean hasMidRuleAction(LexerATNConfig config) {
    return actionsOf(config).stream().anyMatch(LexerIndexedCustomAction.class::isInstance);
  }

  /** Returns the actions and commands that a configuration has passed. */
  static List<LexerAction> actionsOf(LexerATNConfig config) {
    LexerActionExecutor executor = config.getLexerActionExecutor();
    return executor == null ? List.of() : List.of(executor.getLexerActions());
  }
}
