package dev.munch.benchmarks;

import dev.munch.sample.PythonToken;

%%
%class PythonFlex
%type PythonToken
%include peer.options
%include stack.options

%state BRACKETS, FIELD
%xstate SINGLE, DOUBLE, LONG_SINGLE, LONG_DOUBLE, FORMAT

Eol = \r\n?|\n
Digits = [0-9](_?[0-9])*
Exponent = [eE][+-]?{Digits}
Plain = ([rubRUB]|[bB][rR]|[rR][bB])?
Formatted = [ftFT][rR]?|[rR][ftFT]
Escape = \\(\r\n|[^])
OpenSingle = {Plain}'([^'\\\r\n]|{Escape})*
OpenDouble = {Plain}\"([^\"\\\r\n]|{Escape})*
OpenLongSingle = {Plain}'{3}('?'?([^'\\]|{Escape}))*
OpenLongDouble = {Plain}\"{3}(\"?\"?([^\"\\]|{Escape}))*
FEscape = \\(\r\n|[^{}]|"N{"[a-zA-Z0-9_ \-]+"}")|\\?("{{"|"}}")
Single = [^'{}\\\r\n]|{FEscape}
Double = [^\"{}\\\r\n]|{FEscape}
LongSingle = '?'?([^'{}\\]|{FEscape})
LongDouble = \"?\"?([^\"{}\\]|{FEscape})

%%

^[ \t\f]+ { return PythonToken.MARGIN; }
[ \t\f]+|\\{Eol}[ \t\f]* {}

False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except |
finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try |
while|with|yield { return PythonToken.KEYWORD; }
[\p{XID_Start}_]\p{XID_Continue}* { return PythonToken.NAME; }

[1-9](_?[0-9])*|0(_?0)*|0[bB](_?[01])+|0[oO](_?[0-7])+|0[xX](_?[0-9a-fA-F])+ |
({Digits}\.{Digits}?|\.{Digits}){Exponent}?[jJ]? |
{Digits}({Exponent}[jJ]?|[jJ]) { return PythonToken.NUMBER; }

({OpenSingle}|{OpenLongSingle}'')' |
({OpenDouble}|{OpenLongDouble}\"\")\" { return PythonToken.STRING; }
{OpenSingle}|{OpenDouble}|({OpenLongSingle}'?'?|{OpenLongDouble}\"?\"?)\\? {
  return PythonToken.UNCLOSED_STRING;
}

{Formatted}' { push(SINGLE); return PythonToken.FSTRING_START; }
{Formatted}\" { push(DOUBLE); return PythonToken.FSTRING_START; }
{Formatted}'{3} { push(LONG_SINGLE); return PythonToken.FSTRING_START; }
{Formatted}\"{3} { push(LONG_DOUBLE); return PythonToken.FSTRING_START; }

<SINGLE> {
  {Single}+ { return PythonToken.FSTRING_MIDDLE; }
  {Single}*\\ / "{" { return PythonToken.FSTRING_MIDDLE; }
  ' { pop(); return PythonToken.FSTRING_END; }
}
<DOUBLE> {
  {Double}+ { return PythonToken.FSTRING_MIDDLE; }
  {Double}*\\ / "{" { return PythonToken.FSTRING_MIDDLE; }
  \" { pop(); return PythonToken.FSTRING_END; }
}
<LONG_SINGLE> {
  {LongSingle}+ { return PythonToken.FSTRING_MIDDLE; }
  {LongSingle}*('?'?\\|''?) / "{" { return PythonToken.FSTRING_MIDDLE; }
  '{3} { pop(); return PythonToken.FSTRING_END; }
}
<LONG_DOUBLE> {
  {LongDouble}+ { return PythonToken.FSTRING_MIDDLE; }
  {LongDouble}*(\"?\"?\\|\"\"?) / "{" { return PythonToken.FSTRING_MIDDLE; }
  \"{3} { pop(); return PythonToken.FSTRING_END; }
}
<FORMAT> [^{}]+ { return PythonToken.FSTRING_MIDDLE; }

[(\[{] { push(BRACKETS); return PythonToken.OPEN; }
<SINGLE, DOUBLE, LONG_SINGLE, LONG_DOUBLE, FORMAT> "{" { push(FIELD); return PythonToken.OPEN; }
<BRACKETS> [)\]}] { pop(); return PythonToken.CLOSE; }
<FIELD, FORMAT> "}" { pop(); return PythonToken.CLOSE; }

<FIELD> {
  ":" / "=" { yybegin(FORMAT); return PythonToken.OPERATOR; }
  ":" { yybegin(FORMAT); return PythonToken.OPERATOR; }
}
([-+*/%@&|\^<>=!:]|"**"|"//"|"<<"|">>")"="?|[~,;.]|"->"|"..." { return PythonToken.OPERATOR; }

"#"[^\r\n]* { return PythonToken.COMMENT; }
{Eol} { return PythonToken.NEWLINE; }
