
  // The lexical states. With BUILD_TOKEN_MANAGER=false, JavaCC's constants lack them.
  $states:{state | public static final int $state$ = $i0$;}; separator="\n"$

  /** A state accepts 8 times its kind, if it has one, plus 1 if no char can follow. */
  private static final dev.munch.Transitions jjtransitions =
      new dev.munch.Transitions(
          $table$);

  /** Finds the longest match that starts with curChar, and returns how many chars were read. */
  private $if(static)$static $endif$int jjMatch(int lexState) {
    int state = jjtransitions.next(jjtransitions.start(lexState), curChar);
    int pos = 0;
$if(mixed)$
    // JavaCC would run literals and other rules apart here. 2 marks the end of a literal, and 4 a
    // state from which only literals read on.
    int literalPos = jjmatchedPos, lastOfOthers = curChar;
$endif$
    for (; state != 0; pos++) {
      int accepted = jjtransitions.accepted(state);
      if (accepted >= 8) {
        jjmatchedKind = accepted >> 3;
        jjmatchedPos = pos;
      }
$if(mixed)$
      literalPos = (accepted & 2) != 0 ? pos : literalPos;
$endif$
      if ((accepted & 1) != 0) {
        break;
      }
      try {
        curChar = input_stream.readChar();
      } catch (java.io.IOException endOfInput) {
        break;
      }
$if(mixed)$
      lastOfOthers = (accepted & 4) != 0 ? lastOfOthers : curChar;
$endif$
      state = jjtransitions.next(state, curChar);
    }
$if(mixed)$
    if (jjmatchedPos > literalPos) {
      curChar = lastOfOthers;
    }
$endif$
$if(kinds)$
    // A kind beyond the last stands for a return to an empty match.
    if (jjmatchedKind >= $kinds$ && jjmatchedKind != Integer.MAX_VALUE) {
      jjmatchedKind -= $kinds$;
      jjmatchedPos = -1;
    }
$endif$
    return pos + 1;
  }
