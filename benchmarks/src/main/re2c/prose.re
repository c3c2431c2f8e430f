#include "harness.h"
/*!include:re2c "unicode_categories.re" */

static void scan(const unsigned char *text, struct totals *restrict totals) {
  const unsigned char *YYCURSOR = text, *YYMARKER = text, *start = text;
  for (;;) {
    start = YYCURSOR;
  /*!re2c
    re2c:define:YYCTYPE = "unsigned char";
    re2c:yyfill:enable = 0;

    ([\t\r\n] | Z)+ { continue; }
    L (L | M)* { TOKEN(WORD); }
    N+ { TOKEN(NUMBER); }
    P | S { TOKEN(SIGN); }
    * { return; }
  */
  }
}
