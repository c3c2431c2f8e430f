$if(package)$
package $package$;

$endif$
$if(userCode)$
$userCode$

$endif$
$if(fallsThrough)$
@SuppressWarnings("fallthrough")
$endif$
$header$ {
  /** The token at the end of input, if tokens are ints. */
  $access$ static final int YYEOF = -1;

  // The lexical states.
  $states:{state | $access$ static final int $state.name$ = $state.number$;}; separator="\n"$
$if(modes)$

  /** The mode of $Rules$ for each lexical state, by half its number. */
  private static final $Rules$Scanner.Mode[] ZZ_MODES = {
    $modes:{mode | $Rules$Scanner.Mode.$mode$,}; separator="\n"$
  };
$endif$

$if(!moves)$
  private static final $Rules$[] ZZ_KINDS = $Rules$.values();
$endif$
  private static $if(!resizes)$final $endif$int ZZ_BUFFERSIZE = $bufferSize$;
  private static final int ZZ_UNKNOWN_ERROR = 0;
  private static final int ZZ_NO_MATCH = 1;
  private static final int ZZ_PUSHBACK_2BIG = 2;

  private java.io.Reader zzReader;
  private int zzLexicalState = YYINITIAL;

  // The match is zzBuffer[zzStartRead, zzMarkedPos), and what was read goes on to zzEndRead.
  private char[] zzBuffer = new char[$if(limit)$Math.min(ZZ_BUFFERSIZE, $limit$)$else$ZZ_BUFFERSIZE$endif$];
  private int zzStartRead;
  private int zzMarkedPos;
  private int zzEndRead;
$if(hasCurrentPos)$
  private int zzCurrentPos;
$endif$
$if(anchors || hasAtBOL)$
  private boolean zzAtBOL = true;
$endif$
  private boolean zzAtEOF;
$if(hasEof)$
  private boolean zzEOFDone;
$endif$

  // Where the match starts, from 0. Only those count that the specification asked for.
  private int yyline;
  private int yycolumn;
  private long yychar;
$if(counts && !moves)$

  /** No line ends between zzStartRead and here. */
  private int zzPlainEnd;
$endif$

$if(!moves)$
  /** The tables find most matches alone. Up to here they have read and could not tell. */
  private int zzUnsureEnd;

$endif$
  // What finds the other matches, made on first use.
  private $Rules$Scanner zzScanner;
  private ZzFeed zzFeed;

  /** Where in zzBuffer the scanner's token ends. If this is negative, it must start over. */
  private int zzScanned = -1;
$if(streams)$

  /** For each stream that was left for another, what goes back to it. */
  private final java.util.ArrayDeque<Runnable> zzStreams = new java.util.ArrayDeque<>();
$endif$
$if(members)$

$members$
$endif$

  /** Makes a scanner that reads from {@code in}. */
  $constructorAccess$$Class$(java.io.Reader in$parameters$)$initThrows$ {
$if(init)$
    $init$
$endif$
    this.zzReader = in;
  }
$if(standalone && parameters)$

  /** Makes a scanner for {@code main}, without the other arguments and the code that uses them. */
  $constructorAccess$$Class$(java.io.Reader in) {
    this.zzReader = in;
  }
$endif$

  /** Runs the action of each match of {@code $Rules$}, until one returns a token. */
$if(overrides)$
  @Override
$endif$
  $functionAccess$ $type$ $function$()$throws$ {
    while (true) {
      switch (zzMatch()) {
        $actions$
        default:
          zzScanError(ZZ_NO_MATCH);
          break;
        case $end$:
          zzAtEOF = true;
          zzScanned = -1;
$if(hasEof)$
          zzDoEOF();
$endif$
          $endAction$
      }
    }
  }
$if(hasEof)$

  private void zzDoEOF()$eofThrows$ {
    if (!zzEOFDone) {
      zzEOFDone = true;
$if(eof)$
      $eof$
$endif$
$if(closes)$
      yyclose();
$endif$
    }
  }
$endif$

  /** Returns the matched text. */
  $access$ final String yytext() {
    return new String(zzBuffer, zzStartRead, yylength());
  }

  /** Returns the length of the matched text. */
  $access$ final int yylength() {
    return zzMarkedPos - zzStartRead;
  }

  /** Returns a char of the matched text. */
  $access$ final char yycharat(int position) {
    return zzBuffer[zzStartRead + position];
  }

  /** Gives back the last chars of the match, to be scanned again. */
  $access$ void yypushback(int number)$errorThrows$ {
    if (number > yylength()) {
      zzScanError(ZZ_PUSHBACK_2BIG);
    }
    zzMarkedPos -= number;
  }

  /** Returns the lexical state. */
  $access$ final int yystate() {
    return zzLexicalState;
  }

  /** Enters a lexical state. */
  $access$ final void yybegin(int newState) {
    zzLexicalState = newState;
  }

  /** Returns whether the end of input was reached. */
  $access$ final boolean yyatEOF() {
    return zzAtEOF;
  }

  /** Closes the reader, and ends the input. */
  $access$ final void yyclose() throws java.io.IOException {
    zzAtEOF = true;
    zzEndRead = zzStartRead;
    zzScanned = -1;
    if (zzReader != null) {
      zzReader.close();
    }
  }

  /** Starts over on another reader, in {@code YYINITIAL}. The old one is not closed. */
  $access$ final void yyreset(java.io.Reader reader) {
    zzReader = reader;
    zzLexicalState = YYINITIAL;
$if(hasEof)$
    zzEOFDone = false;
$endif$
    if (zzBuffer.length > ZZ_BUFFERSIZE) {
      zzBuffer = new char[ZZ_BUFFERSIZE];
    }
    yyResetPosition();
  }

  private void yyResetPosition() {
    zzStartRead = zzMarkedPos = zzEndRead = $if(hasCurrentPos)$zzCurrentPos = $endif$0;
    yychar = yyline = yycolumn = 0;
$if(anchors || hasAtBOL)$
    zzAtBOL = true;
$endif$
    zzAtEOF = false;
    zzScanned = -1;
$if(!moves)$
    zzUnsureEnd = $if(counts)$zzPlainEnd = $endif$0;
$endif$
  }
$if(streams)$

  /** Goes on in another reader, until {@code yypopStream}. The lexical state stays. */
  $access$ final void yypushStream(java.io.Reader reader) {
    java.io.Reader outer = zzReader;
    char[] buffer = zzBuffer;
    int start = zzStartRead, marked = zzMarkedPos, end = zzEndRead;
    int line = yyline, column = yycolumn;
    long offset = yychar;
    boolean atEnd = zzAtEOF$if(hasEof)$, done = zzEOFDone$endif$$if(anchors)$, atLineStart = zzAtBOL$endif$;
    zzStreams.push(
        () -> {
          zzReader = outer;
          zzBuffer = buffer;
          zzStartRead = start;
          zzMarkedPos = marked;
          zzEndRead = end;
          yyline = line;
          yycolumn = column;
          yychar = offset;
          zzAtEOF = atEnd;
$if(hasEof)$
          zzEOFDone = done;
$endif$
$if(anchors)$
          zzAtBOL = atLineStart;
$endif$
        });
    zzReader = reader;
    zzBuffer = new char[$if(limit)$Math.min(ZZ_BUFFERSIZE, $limit$)$else$ZZ_BUFFERSIZE$endif$];
    yyResetPosition();
  }

  /** Closes the reader, and goes back to the one before. */
  $access$ final void yypopStream() throws java.io.IOException {
    zzReader.close();
    yyResetPosition();
    zzStreams.pop().run();
  }

  /** Returns whether there is a reader to go back to. */
  $access$ final boolean yymoreStreams() {
    return !zzStreams.isEmpty();
  }
$endif$

  private static void zzScanError(int code)$errorThrows$ {
    throw new $Error$(
        code == ZZ_NO_MATCH
            ? "Error: could not match input"
            : code == ZZ_PUSHBACK_2BIG
                ? "Error: pushback value was too large"
                : "Unknown internal scanner error");
  }

  /** Finds the next match, from the place and in the state that the last action left. */
  private $Rules$ zzMatch() throws java.io.IOException {
$if(replaces)$
    if (zzScanner != null && zzFeed.isStale()) {
      zzScanned = -1;
    }
$endif$
$if(char)$
    yychar += yylength();
$endif$
$if(counts && moves)$
    zzCountLines();
$elseif(counts)$
    if (zzMarkedPos > zzPlainEnd) {
      zzCountLines();
$if(column)$
    } else {
      yycolumn += yylength();
$endif$
    }
$endif$
$if(anchors)$
    if (yylength() > 0) {
      zzAtBOL = zzEndsLine(zzMarkedPos - 1);
    }
$endif$
    zzStartRead = zzMarkedPos;
$if(hasCurrentPos)$
    zzCurrentPos = zzStartRead;
$endif$
$if(moves)$
    $Rules$ kind = zzScan();
$else$
    long match = zzStartRead < zzUnsureEnd ? -1 : zzLookUp(zzAtEOF);
    $Rules$ kind = match < 0 ? zzMatchWithCare(~(int) match) : zzTake(match);
$endif$
$if(emptyMatches)$
    if (kind == $Rules$.$unmatched$) {
      // A rule that matches the empty string wins now.
      switch (zzLexicalState) {
        $emptyMatches$
        default:
      }
    }
$endif$
    return kind;
  }
$if(!moves)$

  private long zzLookUp(boolean ends) {
    int mode = $if(modes)$ZZ_MODES[zzLexicalState >> 1].ordinal()$else$0$endif$;
    return $Rules$Scanner.TABLES.match(mode, zzBuffer, zzStartRead, zzEndRead, ends);
  }

  private $Rules$ zzTake(long match) {
    zzMarkedPos = (int) match;
    return ZZ_KINDS[(int) (match >> 32)];
  }

  /** Goes on after the tables have read up to a stop: once with more text, else by the scanner. */
  private $Rules$ zzMatchWithCare(int stop) throws java.io.IOException {
    if (stop >= zzEndRead) {
      boolean ends = zzAtEOF || zzRefill();
      if (zzStartRead >= zzEndRead) {
        return $Rules$.$end$;
      }
      long match = zzLookUp(ends);
      if (match >= 0) {
        return zzTake(match);
      }
      stop = ~(int) match;
    }
    zzUnsureEnd = Math.max(zzUnsureEnd, stop);
    return zzScan();
  }
$endif$

  /** Matches with the scanner, which looks around and never reads in vain twice. */
  private $Rules$ zzScan() throws java.io.IOException {
    $Rules$ kind;
    try {
      if (zzStartRead != zzScanned) {
        zzMoveScanner();
      }
$if(modes)$
      zzScanner.setMode(ZZ_MODES[zzLexicalState >> 1]);
$endif$
      kind = zzScanner.next();
    } catch (java.io.UncheckedIOException e) {
      zzScanned = -1;
      if (e.getCause() == zzFeed.failure) {
        throw zzFeed.failure;
      }
      throw e;
    }
    zzScanned = zzStartRead + zzScanner.length();
    if (kind != $Rules$.$unmatched$) {
      zzMarkedPos = zzScanned;
    }
    return kind;
  }

  /** Brings the scanner to zzStartRead: forward, back within its token, or else by starting over. */
  private void zzMoveScanner() {
    int gap = zzStartRead - zzScanned;
    if (zzScanned >= 0
        && $if(moves)$gap < 0 && $endif$-gap <= zzScanner.length()
        && (zzStartRead >= zzEndRead || !Character.isLowSurrogate(zzBuffer[zzStartRead]))) {
      if (gap > 0) {
        zzScanner.extend(gap);
      } else {
        zzScanner.pushBack(-gap);
      }
      return;
    }
    if (zzScanner == null) {
      zzFeed = new ZzFeed();
      zzScanner = $Rules$Scanner.of("");
    }
    zzFeed.next = zzStartRead;
$if(replaces)$
    zzFeed.buffer = zzBuffer;
    zzFeed.end = zzEndRead;
$endif$
    zzScanner.reset(zzFeed);
    zzScanner.setMaxTokenLength(1 << 29);
$if(anchors)$
    // The rules with ^ look at the char before, so the scanner gets one that tells them the same.
    zzFeed.lead = zzAtBOL ? '\f' : ' ';
    zzScanner.extend(1);
$endif$
  }
$if(counts)$

  /** Moves $if(line)$yyline$endif$$if(line && column)$ and $endif$$if(column)$yycolumn$endif$ past the match. */
  private void zzCountLines()$if(line)$ throws java.io.IOException$endif$ {
$if(moves)$
    for (int i = 0; i < yylength(); i++) {
      if (zzIsBreak(yycharat(i))) {
$if(line)$
        yyline += zzEndsLine(zzStartRead + i) ? 1 : 0;
$endif$
$if(column)$
        yycolumn = 0;
      } else {
        yycolumn++;
$endif$
      }
    }
$else$
$if(column)$
    yycolumn += yylength();
$endif$
    int at = Math.max(zzStartRead, zzPlainEnd);
    while (true) {
      char[] buffer = zzBuffer;
      while (at < zzEndRead && !zzIsBreak(buffer[at])) {
        at++;
      }
      if (at >= zzMarkedPos || at >= zzEndRead) {
        zzPlainEnd = at;
        return;
      }
      int after = zzMarkedPos - at - 1;
$if(line)$
      yyline += zzEndsLine(at) ? 1 : 0;
$endif$
$if(column)$
      yycolumn = after;
$endif$
      at = zzMarkedPos - after;
    }
$endif$
  }
$endif$
$if(counts || anchors)$

  private static boolean zzIsBreak(char c) {
    return c <= '\r' ? c >= '\n' : c >= 0x85 && (c == 0x85 || c == 0x2028 || c == 0x2029);
  }
$endif$
$if(line || anchors)$

  /** Returns whether a line starts after a char. To look behind a CR, this may move the text. */
  private boolean zzEndsLine(int at) throws java.io.IOException {
    if (zzBuffer[at] != '\r') {
      return zzIsBreak(zzBuffer[at]);
    } else if (at + 1 < zzEndRead) {
      return zzBuffer[at + 1] != '\n';
    }
    int length = at + 1 - zzStartRead;
    return zzAtEOF || zzRefill() || yycharat(length) != '\n';
  }
$endif$

  /** Reads more, and returns true if there is no more. The text may move within zzBuffer. */
  private boolean zzRefill() throws java.io.IOException {
    if (zzEndRead == zzBuffer.length) {
      zzMakeRoom();
    }
    int count = zzReader.read(zzBuffer, zzEndRead, zzBuffer.length - zzEndRead);
    if (count == 0) {
      throw new java.io.IOException("Reader returned 0 characters.");
    }
    zzEndRead += Math.max(count, 0);
$if(replaces)$
    if (zzFeed != null) {
      zzFeed.buffer = zzBuffer;
      zzFeed.end = zzEndRead;
    }
$endif$
    return count < 0;
  }

  /** Drops the text before the match, and makes the buffer larger if that frees too little. */
  private void zzMakeRoom()$if(limit)$ throws java.io.IOException$endif$ {
    int dropped = zzStartRead;
    char[] old = zzBuffer;
$if(limit)$
    if (dropped == 0 && old.length >= $limit$) {
      throw new java.io.EOFException("Scan buffer limit reached [" + old.length + "]");
    }
$endif$
    if (dropped <= old.length / 2$if(limit)$ && old.length < $limit$$endif$) {
      zzBuffer = new char[$if(limit)$Math.min(2 * old.length, $limit$)$else$2 * old.length + 1$endif$];
    }
    System.arraycopy(old, dropped, zzBuffer, 0, zzEndRead - dropped);
    zzStartRead = 0;
    zzMarkedPos -= dropped;
    zzEndRead -= dropped;
$if(hasCurrentPos)$
    zzCurrentPos -= dropped;
$endif$
$if(counts && !moves)$
    zzPlainEnd = Math.max(0, zzPlainEnd - dropped);
$endif$
$if(!moves)$
    zzUnsureEnd = Math.max(0, zzUnsureEnd - dropped);
$endif$
    zzScanned = Math.max(-1, zzScanned - dropped);
    if (zzFeed != null) {
      zzFeed.next -= dropped;
    }
  }

  /** Hands the text in zzBuffer on to the scanner. */
  private final class ZzFeed extends java.io.Reader {
    int next;
    java.io.IOException failure;
$if(anchors)$

    /** A char to hand on before the text, or 0. */
    char lead;
$endif$
$if(replaces)$

    // What the scanner was given.
    char[] buffer;
    int end;

    /** Returns whether the class's own code may have put other text into the buffer. */
    boolean isStale() {
      return yylength() == 0 || buffer != zzBuffer || end != zzEndRead;
    }
$endif$

    @Override
    public int read(char[] target, int offset, int length) throws java.io.IOException {
$if(anchors)$
      if (lead != 0) {
        target[offset] = lead;
        lead = 0;
        return 1;
      }
$endif$
      try {
        while (next >= zzEndRead) {
          if (zzAtEOF || zzRefill()) {
            return -1;
          }
        }
      } catch (java.io.IOException e) {
        failure = e;
        throw e;
      }
      int count = Math.min(length, zzEndRead - next);
      System.arraycopy(zzBuffer, next, target, offset, count);
      next += count;
      return count;
    }

    @Override
    public void close() {}
  }
$if(standalone)$

  /** Scans the files that are named, in UTF-8 or in the encoding after {@code --encoding}. */
  public static void main(String[] args) {
    if (args.length == 0) {
      System.out.println("Usage : java $Class$ [ --encoding <name> ] <inputfile(s)>");
      return;
    }
    boolean namesEncoding = args[0].equals("--encoding");
    java.nio.charset.Charset charset;
    try {
      charset = java.nio.charset.Charset.forName(namesEncoding ? args[1] : "UTF-8");
    } catch (IllegalArgumentException e) {
      System.out.println("Invalid encoding '" + args[1] + "'");
      return;
    }
    for (int i = namesEncoding ? 2 : 0; i < args.length; i++) {
      try (java.io.InputStream file = new java.io.FileInputStream(args[i])) {
        $Class$ scanner = new $Class$(new java.io.InputStreamReader(file, charset));
        while (!scanner.zzAtEOF) {
          scanner.$function$();
        }
      } catch (java.io.FileNotFoundException e) {
        System.out.println("File not found : \"" + args[i] + "\"");
      } catch (java.io.IOException e) {
        System.out.println("IO error scanning file \"" + args[i] + "\"");
        System.out.println(e);
      } catch (Exception e) {
        System.out.println("Unexpected exception:");
        e.printStackTrace();
      }
    }
  }
$endif$
}
