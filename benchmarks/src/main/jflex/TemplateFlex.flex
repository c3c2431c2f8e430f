package dev.munch.benchmarks;

import dev.munch.sample.TemplateToken;

%%
%class TemplateFlex
%type TemplateToken
%include peer.options
%include joining.options
%include stack.options

%ignorecase
%xstate CODE, INTERPOLATION, STRING, COMMENT, INNER_COMMENT

Name = [\p{XID_Start}_]\p{XID_Continue}*

%%

[^{]+|"{" { return TemplateToken.TEXT; }
"{%" " "* raw " "* "%}" ~("{%" " "* endraw " "* "%}") { return TemplateToken.RAW; }
"{{" { push(CODE); return TemplateToken.OPEN_OUTPUT; }
"{%" { push(CODE); return TemplateToken.OPEN_TAG; }
"{#" { push(COMMENT); open(); }

<COMMENT, INNER_COMMENT> {
  "{#" { push(INNER_COMMENT); }
  [^{#]+|[{#] {}
}
<INNER_COMMENT> "#}" { pop(); }
<COMMENT> "#}" { pop(); close(); return TemplateToken.COMMENT; }

<STRING> {
  ([^\"\\$]|\\[\"\\$n])+|"$" { return TemplateToken.STRING_TEXT; }
  \" { pop(); return TemplateToken.CLOSE_STRING; }
  "${" { push(INTERPOLATION); return TemplateToken.OPEN_INTERPOLATION; }
}

<CODE> "}}" { pop(); return TemplateToken.CLOSE_OUTPUT; }
<CODE> "%}" { pop(); return TemplateToken.CLOSE_TAG; }
<INTERPOLATION> "}" { pop(); return TemplateToken.CLOSE_INTERPOLATION; }
<CODE, INTERPOLATION> {
  \" { push(STRING); return TemplateToken.OPEN_STRING; }
  if { return TemplateToken.IF; }
  else { return TemplateToken.ELSE; }
  for { return TemplateToken.FOR; }
  in { return TemplateToken.IN; }
  end { return TemplateToken.END; }
  {Name} / "(" { return TemplateToken.FUNCTION; }
  {Name} { return TemplateToken.NAME; }
  [0-9]+(\.[0-9]+)? { return TemplateToken.NUMBER; }
  [-+*/<>|.,()]|[<>=!]= { return TemplateToken.OPERATOR; }
  [ \t\r\n]+ {}
}
