
  // The lexical states. With BUILD_TOKEN_MANAGER=false, JavaCC's constants lack them.
  $states:{state | public static final int $state$ = $i0$;}; separator="\n"$

  /** A state accepts twice its kind, or 0 if it has none, plus 1 if no char can follow. */
  private static final dev.munch.Transitions jjtransitions =
      new dev.munch.Transitions(
          $table$);

  /** Finds the longest match that starts with curChar, and returns how many chars were read. */
  private $if(static)$static $endif$int jjMatch(int lexState) {
    int state = jjtransitions.next(jjtransitions.start(lexState), curChar);
    int pos = 0;
    for (; state != 0; pos++) {
      int accepted = jjtransitions.accepted(state);
      if (accepted > 1) {
        jjmatchedKind = accepted >> 1;
        jjmatchedPos = pos;
      }
      if ((accepted & 1) != 0) {
        break;
      }
      try {
        curChar = input_stream.readChar();
      } catch (java.io.IOException endOfInput) {
        break;
      }
      state = jjtransitions.next(state, curChar);
    }
$if(kinds)$
    // A kind beyond the last stands for a return to an empty match.
    if (jjmatchedKind >= $kinds$ && jjmatchedKind != Integer.MAX_VALUE) {
      jjmatchedKind -= $kinds$;
      jjmatchedPos = -1;
    }
$endif$
    return pos + 1;
  }
