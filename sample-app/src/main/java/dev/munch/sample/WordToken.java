package dev.munch.sample;

import dev.munch.Define;
import dev.munch.Lexer;
import dev.munch.Token;

/**
 * The default word boundaries of Unicode (UAX #29), whose rules the comments name. Each match is
 * the text from one boundary to the next. Those that hold no word are skipped.
 */
// WB4: marks and format characters belong to the character before them.
@Define(name = "X", regex = "[\\p{WB=Extend}\\p{WB=Format}\\p{WB=ZWJ}]*")
// WB5 to WB7c: can't, e.g, and Hebrew's abbreviations
@Define(name = "HEBREW", regex = "\\p{WB=Hebrew_Letter}{X}(\"{X}\\p{WB=Hebrew_Letter}{X})*")
@Define(name = "LETTER", regex = "\\p{WB=ALetter}{X}|{HEBREW}")
@Define(name = "MID_LETTER", regex = "[\\p{WB=MidLetter}\\p{WB=MidNumLet}']{X}")
@Define(name = "LETTERS", regex = "{LETTER}({MID_LETTER}?{LETTER})*")
// WB8, WB11 and WB12: 3,456.789
@Define(name = "MID_DIGIT", regex = "[\\p{WB=MidNum}\\p{WB=MidNumLet}']{X}")
@Define(name = "DIGITS", regex = "\\p{WB=Numeric}{X}({MID_DIGIT}?\\p{WB=Numeric}{X})*")
// WB9, WB10 and WB13 to WB13b: A3, and runs that _ links
@Define(name = "RUN", regex = "({LETTERS}|{DIGITS})+|(\\p{WB=Katakana}{X})+")
@Define(name = "LINK", regex = "(\\p{WB=ExtendNumLet}{X})+")
@Define(name = "QUOTED", regex = "({LETTERS}|{DIGITS})*({LETTERS}{MID_LETTER})?{HEBREW}'{X}")
@Define(name = "WORD", regex = "{LINK}?({RUN}{LINK})*({RUN}{LINK}?|{QUOTED})")
// WB3c: a zero-width joiner ties a pictograph to whatever it follows. A few are letters too.
@Define(name = "PICTURE_WORD", regex = "{WORD}", except = "(?s)\\P{Extended_Pictographic}.*")
@Define(name = "PICTURE", regex = "\\p{Extended_Pictographic}{X}|{PICTURE_WORD}")
@Define(name = "TIED", regex = "({X}\\u200D{PICTURE})*")
@Define(name = "BREAK", regex = "[\\r\\n\\p{WB=Newline}]")
@Lexer
public enum WordToken {
  @Token("{LINK}?({DIGITS}{LINK})*{DIGITS}{LINK}?{TIED}")
  NUMBER,

  @Token("{WORD}{TIED}")
  WORD,

  /** A letter of a script, such as Han or Thai, whose words only a dictionary can find. */
  @Token("[\\p{L}\\p{Nl}]{X}{TIED}")
  LETTER,

  /** WB15 and WB16 pair the halves of flags. */
  @Token("(\\p{Extended_Pictographic}|\\p{RI}{X}\\p{RI}){X}{TIED}")
  EMOJI,

  /** WB3 to WB3b, and WB3d. */
  @Token(value = "\\r\\n|{BREAK}|\\p{WB=WSegSpace}+{X}{TIED}", skip = true)
  SPACE,

  /** WB999: any other character stands alone. */
  @Token(value = "([^\\r\\n\\p{WB=Newline}]{X}|{LINK}|\\u200D{PICTURE}){TIED}", skip = true)
  OTHER
}
