#include "harness.h"
/*!include:re2c "unicode_categories.re" */
/*!conditions:re2c */

static void scan(const unsigned char *text, struct totals *restrict totals) {
  const unsigned char *YYCURSOR = text, *YYMARKER = text, *start = text;
  const unsigned char *YYCTXMARKER = text;
  int stack[256], depth = 0, mode = yycDEFAULT;
  for (;;) {
    start = YYCURSOR;
more:
  /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;
    re2c:define:YYGETCONDITION = "mode";
    re2c:define:YYGETCONDITION:naked = 1;
    name = (L | Nl | "_") (L | Nl | Mn | Mc | Nd | Pc)*;
    endraw = "{%" " "* 'endraw' " "* "%}";

    <DEFAULT> [^{\x00]+ | "{" { TOKEN(TEXT); }
    <DEFAULT> "{%" " "* 'raw' " "* "%}" { mode = yycRAW; goto more; }
    <DEFAULT> "{{" { PUSH(CODE); TOKEN(OPEN_OUTPUT); }
    <DEFAULT> "{%" { PUSH(CODE); TOKEN(OPEN_TAG); }
    <DEFAULT> "{#" { PUSH(COMMENT); goto more; }

    <RAW> endraw { mode = yycDEFAULT; TOKEN(RAW); }
    <RAW> [^{\x00]+ | "{" { goto more; }

    <COMMENT, INNER_COMMENT> "{#" { PUSH(INNER_COMMENT); goto more; }
    <COMMENT, INNER_COMMENT> [^{#\x00]+ | [{#] { goto more; }
    <INNER_COMMENT> "#}" { POP(); goto more; }
    <COMMENT> "#}" { POP(); TOKEN(COMMENT); }

    <STRING> ([^"\\$\x00] | "\\" ["\\$nN])+ | "$" { TOKEN(STRING_TEXT); }
    <STRING> ["] { POP(); TOKEN(CLOSE_STRING); }
    <STRING> "${" { PUSH(INTERPOLATION); TOKEN(OPEN_INTERPOLATION); }

    <CODE> "}}" { POP(); TOKEN(CLOSE_OUTPUT); }
    <CODE> "%}" { POP(); TOKEN(CLOSE_TAG); }
    <INTERPOLATION> "}" { POP(); TOKEN(CLOSE_INTERPOLATION); }
    <CODE, INTERPOLATION> ["] { PUSH(STRING); TOKEN(OPEN_STRING); }
    <CODE, INTERPOLATION> 'if' { TOKEN(IF); }
    <CODE, INTERPOLATION> 'else' { TOKEN(ELSE); }
    <CODE, INTERPOLATION> 'for' { TOKEN(FOR); }
    <CODE, INTERPOLATION> 'in' { TOKEN(IN); }
    <CODE, INTERPOLATION> 'end' { TOKEN(END); }
    <CODE, INTERPOLATION> name / "(" { TOKEN(FUNCTION); }
    <CODE, INTERPOLATION> name { TOKEN(NAME); }
    <CODE, INTERPOLATION> [0-9]+ ("." [0-9]+)? { TOKEN(NUMBER); }
    <CODE, INTERPOLATION> [-+*/<>|.,()] | [<>=!] "=" { TOKEN(OPERATOR); }
    <CODE, INTERPOLATION> [ \t\r\n]+ { continue; }
    <*> * { return; }
  */
  }
}
