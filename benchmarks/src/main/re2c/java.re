#include "harness.h"
/*!include:re2c "unicode_categories.re" */

static void scan(const unsigned char *text, struct totals *restrict totals) {
  const unsigned char *YYCURSOR = text, *YYMARKER = text, *start = text;
  for (;;) {
    start = YYCURSOR;
  /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;
    digits = [0-9]([0-9_]*[0-9])?;
    hex = [0-9a-fA-F];
    hexDigits = hex([0-9a-fA-F_]*hex)?;
    exponent = [eE][+-]?digits;
    unicodeEscape = "\\" "u"+ hex{4};
    escape = "\\" ([btnfrs"'\\] | [0-3]?[0-7]{1,2}) | unicodeEscape;
    letter = L | Nl | Sc | Pc | unicodeEscape;
    part = letter | Nd | Mc | Mn | Cf | [\x01-\x08\x0E-\x1B\x7F-\x9F];

    [ \t\f\r\n]+ { continue; }
    "//" [^\r\n\x00]* { continue; }
    "/" "*" ([^*\x00] | "*"+ [^/*\x00])* "*"+ "/" { continue; }
    "abstract" { TOKEN(ABSTRACT); }
    "assert" { TOKEN(ASSERT); }
    "boolean" { TOKEN(BOOLEAN); }
    "break" { TOKEN(BREAK); }
    "byte" { TOKEN(BYTE); }
    "case" { TOKEN(CASE); }
    "catch" { TOKEN(CATCH); }
    "char" { TOKEN(CHAR); }
    "class" { TOKEN(CLASS); }
    "const" { TOKEN(CONST); }
    "continue" { TOKEN(CONTINUE); }
    "default" { TOKEN(DEFAULT); }
    "do" { TOKEN(DO); }
    "double" { TOKEN(DOUBLE); }
    "else" { TOKEN(ELSE); }
    "enum" { TOKEN(ENUM); }
    "extends" { TOKEN(EXTENDS); }
    "final" { TOKEN(FINAL); }
    "finally" { TOKEN(FINALLY); }
    "float" { TOKEN(FLOAT); }
    "for" { TOKEN(FOR); }
    "goto" { TOKEN(GOTO); }
    "if" { TOKEN(IF); }
    "implements" { TOKEN(IMPLEMENTS); }
    "import" { TOKEN(IMPORT); }
    "instanceof" { TOKEN(INSTANCEOF); }
    "int" { TOKEN(INT); }
    "interface" { TOKEN(INTERFACE); }
    "long" { TOKEN(LONG); }
    "native" { TOKEN(NATIVE); }
    "new" { TOKEN(NEW); }
    "package" { TOKEN(PACKAGE); }
    "private" { TOKEN(PRIVATE); }
    "protected" { TOKEN(PROTECTED); }
    "public" { TOKEN(PUBLIC); }
    "return" { TOKEN(RETURN); }
    "short" { TOKEN(SHORT); }
    "static" { TOKEN(STATIC); }
    "strictfp" { TOKEN(STRICTFP); }
    "super" { TOKEN(SUPER); }
    "switch" { TOKEN(SWITCH); }
    "synchronized" { TOKEN(SYNCHRONIZED); }
    "this" { TOKEN(THIS); }
    "throw" { TOKEN(THROW); }
    "throws" { TOKEN(THROWS); }
    "transient" { TOKEN(TRANSIENT); }
    "try" { TOKEN(TRY); }
    "void" { TOKEN(VOID); }
    "volatile" { TOKEN(VOLATILE); }
    "while" { TOKEN(WHILE); }
    "true" { TOKEN(TRUE); }
    "false" { TOKEN(FALSE); }
    "null" { TOKEN(NULL); }
    "_" { TOKEN(UNDERSCORE); }
    "(" { TOKEN(LEFT_PAREN); }
    ")" { TOKEN(RIGHT_PAREN); }
    "{" { TOKEN(LEFT_BRACE); }
    "}" { TOKEN(RIGHT_BRACE); }
    "[" { TOKEN(LEFT_BRACKET); }
    "]" { TOKEN(RIGHT_BRACKET); }
    ";" { TOKEN(SEMICOLON); }
    "," { TOKEN(COMMA); }
    "." { TOKEN(DOT); }
    "..." { TOKEN(ELLIPSIS); }
    "@" { TOKEN(AT); }
    "::" { TOKEN(COLON_COLON); }
    "=" { TOKEN(ASSIGN); }
    ">" { TOKEN(GREATER); }
    "<" { TOKEN(LESS); }
    "!" { TOKEN(BANG); }
    "~" { TOKEN(TILDE); }
    "?" { TOKEN(QUESTION); }
    ":" { TOKEN(COLON); }
    "->" { TOKEN(ARROW); }
    "==" { TOKEN(EQUAL); }
    ">=" { TOKEN(GREATER_EQUAL); }
    "<=" { TOKEN(LESS_EQUAL); }
    "!=" { TOKEN(NOT_EQUAL); }
    "&&" { TOKEN(AND_AND); }
    "||" { TOKEN(OR_OR); }
    "++" { TOKEN(PLUS_PLUS); }
    "--" { TOKEN(MINUS_MINUS); }
    "+" { TOKEN(PLUS); }
    "-" { TOKEN(MINUS); }
    "*" { TOKEN(STAR); }
    "/" { TOKEN(SLASH); }
    "&" { TOKEN(AMPERSAND); }
    "|" { TOKEN(BAR); }
    "^" { TOKEN(CARET); }
    "%" { TOKEN(PERCENT); }
    "<<" { TOKEN(SHIFT_LEFT); }
    ">>" { TOKEN(SHIFT_RIGHT); }
    ">>>" { TOKEN(UNSIGNED_SHIFT); }
    "+=" { TOKEN(PLUS_ASSIGN); }
    "-=" { TOKEN(MINUS_ASSIGN); }
    "*=" { TOKEN(STAR_ASSIGN); }
    "/=" { TOKEN(SLASH_ASSIGN); }
    "&=" { TOKEN(AMPERSAND_ASSIGN); }
    "|=" { TOKEN(BAR_ASSIGN); }
    "^=" { TOKEN(CARET_ASSIGN); }
    "%=" { TOKEN(PERCENT_ASSIGN); }
    "<<=" { TOKEN(SHIFT_LEFT_ASSIGN); }
    ">>=" { TOKEN(SHIFT_RIGHT_ASSIGN); }
    ">>>=" { TOKEN(UNSIGNED_SHIFT_ASSIGN); }
    letter part* { TOKEN(IDENTIFIER); }
    ("0" | [1-9]([0-9_]*[0-9])? | '0x' hexDigits | "0"[0-7_]*[0-7] | '0b'[01]([01_]*[01])?) [lL]? { TOKEN(INTEGER_LITERAL); }
    (digits "." digits? | "." digits) exponent? [fFdD]? |
    digits (exponent [fFdD]? | [fFdD]) |
    '0x' (hexDigits "."? | hexDigits? "." hexDigits) [pP][+-]? digits [fFdD]? { TOKEN(FLOAT_LITERAL); }
    "'" ([^'\\\r\n\x00] | escape) "'" { TOKEN(CHAR_LITERAL); }
    ["] ([^"\\\r\n\x00] | escape)* ["] { TOKEN(STRING_LITERAL); }
    ["]{3} [ \t\f]* [\r\n] (["]{0,2} ([^"\\\x00] | escape | "\\" [\r\n]))* ["]{3} { TOKEN(TEXT_BLOCK); }
    * { return; }
  */
  }
}
