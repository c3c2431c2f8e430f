#include "harness.h"
/*!include:re2c "unicode_categories.re" */

static void scan(const unsigned char *text, struct totals *restrict totals) {
  const unsigned char *YYCURSOR = text, *YYMARKER = text, *start = text;
  for (;;) {
    start = YYCURSOR;
  /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;

    [ \t\r\n]+ { continue; }
    ["] ([^"\\\x00-\x1F] | "\\" ["\\/bfnrt] | "\\u" [0-9a-fA-F]{4})* ["] { TOKEN(STRING); }
    "-"? ("0" | [1-9][0-9]*) ("." [0-9]+)? ([eE][+-]?[0-9]+)? { TOKEN(NUMBER); }
    "true" { TOKEN(TRUE); }
    "false" { TOKEN(FALSE); }
    "null" { TOKEN(NULL); }
    "{" { TOKEN(LEFT_BRACE); }
    "}" { TOKEN(RIGHT_BRACE); }
    "[" { TOKEN(LEFT_BRACKET); }
    "]" { TOKEN(RIGHT_BRACKET); }
    ":" { TOKEN(COLON); }
    "," { TOKEN(COMMA); }
    * { return; }
  */
  }
}
